package dev.oxhugo.reader;

import dev.oxhugo.Run;
import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A command that builds the site in its working folder into {@code public}. */
record Hugo(String command) {
  static final String PASSTHROUGH =
      """
      [markup.goldmark.extensions.passthrough]
      enable = true
      delimiters.block = [['\\[', '\\]'], ['$$', '$$']]
      delimiters.inline = [['\\(', '\\)']]
      """;

  /** The same with dollar signs too, for a hook that writes LaTeX's own delimiters. */
  static final String PASSTHROUGH_WITH_DOLLARS =
      PASSTHROUGH.replace("delimiters.inline = [", "delimiters.inline = [['$', '$'], ");

  static final String PASSTHROUGH_HOOK =
      """
      {{- if eq .Type "block" }}<div>\\[{{ .Inner }}\\]</div>{{ else }}\\({{ .Inner }}\\){{ end -}}
      """;

  static final String EXTRAS =
      """
      [markup.goldmark.extensions]
      strikethrough = false
      extras.delete.enable = true
      extras.insert.enable = true
      extras.mark.enable = true
      extras.subscript.enable = true
      extras.superscript.enable = true
      """;

  static final String BLOCK_ATTRIBUTES = "[markup.goldmark.parser.attribute]\nblock = true\n";
  static final String NO_TYPOGRAPHER = "[markup.goldmark.extensions.typographer]\ndisable = true\n";

  private static final String PAGE =
      """
      <!DOCTYPE html><html lang="{{ .Language.Lang }}"><meta charset="utf-8"><title>{{ .Title }}</title>
      {{ range .Translations }}<meta name="translation" content="{{ .Params.key }}">{{ end }}
      <script src="/mathjax.js"></script>
      <body id="{{ .Params.key }}">{{ .Content }}</body>
      """;

  static Hugo fromProperty() {
    return new Hugo(System.getProperty("reader.hugo", "hugo"));
  }

  /** A configuration with Hugo's defaults, and layouts that show a page's title, key and text. */
  static Map<String, String> bareSite(String moreConfiguration) {
    return Map.of(
        "hugo.toml",
        """
        baseURL = "%s"
        disableKinds = ["rss", "sitemap"]
        [markup.goldmark.renderer]
        unsafe = true
        %s"""
            .formatted(BuiltSite.ROOT, moreConfiguration),
        "layouts/_default/single.html",
        PAGE,
        "layouts/_default/list.html",
        PAGE);
  }

  Run build(Path site) throws IOException, InterruptedException {
    return Run.of(new ProcessBuilder(command).directory(site.toFile()));
  }

  /** Hugo has the extension from 0.122 on, and ignores its configuration before that. */
  boolean hasPassthrough(Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "probe");
    Shell site = new Shell(folder);
    bareSite(PASSTHROUGH).forEach(site::write);
    site.write("content/a.md", "+++\n+++\n\\(a\\)\n");
    build(folder);
    return site.read("public/a/index.html").contains("\\(a\\)");
  }
}
