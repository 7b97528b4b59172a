package dev.oxhugo.scaffold;

import java.io.IOException;
import java.nio.file.Path;

/** A site below a path, with a small theme that each test gives the convention that it is about. */
final class ThemedSite {
  static final String CONFIG =
      "baseURL = \"https://example.org/blog/\" # Mine.\ntheme = \"small\"\n";

  final ScaffoldFolder desk;
  String theme = "themes/small/";

  ThemedSite(Path folder) throws IOException {
    desk = new ScaffoldFolder(folder);
    desk.write("hugo.toml", CONFIG);
  }

  /** Gives the theme a list of every page, and a page for posts with this before the content. */
  ThemedSite withSingle(String template) throws IOException {
    with(
        "_default/list.html",
        "{{ range site.RegularPages }}<a href=\"{{ .RelPermalink }}\">A post</a>{{ end }}");
    return with("_default/single.html", template + "<article>{{ .Content }}</article>");
  }

  ThemedSite with(String layout, String template) throws IOException {
    desk.write(theme + "layouts/" + layout, template);
    return this;
  }

  /** Runs {@code init}, and gives the settings that are in force. */
  String init() throws IOException {
    desk.succeed("init");
    return desk.read("oxhugo.toml").replaceAll("(?m)^#.*\n", "");
  }

  boolean hasOwn(String layout) {
    return desk.folder.resolve("layouts/" + layout + ".html").toFile().exists();
  }
}
