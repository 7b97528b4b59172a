package dev.oxhugo.cite.pandoc;

import dev.oxhugo.cite.bib.CitationInputs;
import dev.oxhugo.cite.csl.StyleFiles;
import dev.oxhugo.expand.Options;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.CitationSettings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Has Pandoc format the {@code [@key]} citations of one rendered post. */
public final class Pandoc {
  /** The fields that are for Pandoc, and not for Hugo. */
  public static final Set<String> FIELDS = Set.of("csl", "link-citations", "nocite");

  /** A metadata block in the text could name a file or a URL, so Pandoc is told of none. */
  private static final List<String> COMMAND =
      List.of(
          "pandoc",
          "--from=markdown-yaml_metadata_block",
          "--to=markdown-citations-simple_tables+pipe_tables-raw_attribute-fenced_divs"
              + "-bracketed_spans-multiline_tables-grid_tables",
          "--markdown-headings=atx",
          "--defaults=defaults.json",
          "--citeproc",
          "--data-dir=.",
          "--metadata-file=metadata.json");

  private static final String KEY_PUNCTUATION = "_:.#$%&+?<>~/-";
  private static final String UNKNOWN_KEY = "Citeproc: citation ";

  private final Post post;
  private final Options options;
  private final Settings settings;
  private final CitationInputs inputs;
  private final Problems problems;
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, FileSource> bibliographies = new LinkedHashMap<>();

  public Pandoc(Post post, Options options, CitationInputs inputs, Problems problems) {
    this.post = post;
    this.options = options;
    this.settings = options.settings();
    this.inputs = inputs;
    this.problems = problems;
  }

  /**
   * The body as Pandoc writes it, or null if it refers to no work and is to stay as it is.
   *
   * @param shielded writes the body again, with what Pandoc would spoil behind some shields
   * @param fields gives the texts in a field of the front matter
   */
  public @Nullable String format(
      String body, Function<Shields, String> shielded, Function<String, List<String>> fields) {
    boolean listsUncited = !fields.apply("nocite").isEmpty();
    if (!listsUncited && !hasKey(body)) {
      return null;
    }
    boolean named = findBibliographies();
    if (bibliographies.isEmpty()) {
      if (!named && (listsUncited || body.contains("[@"))) {
        problems.warning(
            ProblemKind.MISSING_BIBLIOGRAPHY,
            locate("[@"),
            "Pandoc has no bibliography for this post; name one with #+bibliography:");
      }
      return null;
    }
    post.project().reader().journal().noteUnrepeatable();
    Shields shields = new Shields(hasRawMath());
    PandocProcess.Result result =
        PandocProcess.run(
            command(shields.withHeading(shielded.apply(shields), heading()), fields),
            files,
            options.whereSet("HUGO_PANDOC_CITATIONS", post.position()));
    if (!result.succeeded()) {
      throw failure(result.messages());
    }
    report(result.messages());
    String page = shields.restore(result.output());
    return page == null || settings.get(MarkdownSettings.GOLDMARK) ? page : forBlackfriday(page);
  }

  private String heading() {
    String heading = settings.get(CitationSettings.PANDOC_REFERENCES_HEADING);
    String hashes = "#".repeat(Math.max(1, 1 + settings.get(MarkdownSettings.LEVEL_OFFSET)));
    return Strings.isBlank(heading) ? "" : hashes + " " + heading;
  }

  /** Blackfriday reads the Markdown in the list of works only after an empty {@code div}. */
  private static String forBlackfriday(String page) {
    List<String> lines = new ArrayList<>();
    for (String line : Strings.split(page, '\n')) {
      lines.add(line);
      if (line.startsWith("<div id=\"refs\"")) {
        lines.add("  <div></div>\n");
      } else if (line.endsWith("class=\"csl-entry\">")) {
        lines.add("  <div></div>");
      }
    }
    return String.join("\n", lines);
  }

  private boolean hasRawMath() {
    return switch (settings.get(MarkdownSettings.MATH)) {
      case ESCAPED -> false;
      case PASSTHROUGH -> true;
      case AUTO -> post.path().site().config().passthrough(post.project().problems()).isPresent();
    };
  }

  private List<String> command(String body, Function<String, List<String>> fields) {
    List<String> command = new ArrayList<>(COMMAND);
    boolean yaml = settings.get(FrontMatterSettings.FORMAT) == FrontMatterSettings.Format.YAML;
    files.put("metadata.json", PandocMetadata.json(fields, yaml));
    files.put("defaults.json", "{\"identifier-prefix\": \"" + StandIns.ID_PREFIX + "\"}\n");
    files.put("page.md", body);
    for (String style : fields.apply("csl")) {
      StyleFiles.Found found =
          new StyleFiles(inputs, settings)
              .find(style, options.whereSet("HUGO_CUSTOM_FRONT_MATTER", post.position()));
      files.put("style.csl", found.source().text());
      command.add("--csl=style.csl");
    }
    bibliographies.forEach(
        (name, source) -> {
          files.put(name, source.text());
          command.add("--bibliography=" + name);
        });
    command.add("page.md");
    return command;
  }

  /** Returns whether any is named. */
  private boolean findBibliographies() {
    Assignment property = options.property("BIBLIOGRAPHY");
    boolean named = false;
    for (Assignment line :
        property != null ? List.of(property) : options.keywords().all("BIBLIOGRAPHY")) {
      for (String name : Strings.split(line.value(), ',')) {
        if (!Strings.isBlank(name)) {
          named = true;
          add(Strings.unquote(Strings.trim(name)), line.at().locate());
        }
      }
    }
    for (Path file : named ? List.<Path>of() : settings.get(CitationSettings.GLOBAL_BIBLIOGRAPHY)) {
      named = true;
      add(file.toString(), post.position().locate());
    }
    return named;
  }

  private void add(String name, Location writtenAt) {
    Path file = inputs.findBibliography(name, writtenAt);
    if (file != null) {
      String extension = Strings.lower(FileNames.extension(FileNames.name(file)));
      bibliographies.put(
          "bibliography-" + bibliographies.size() + "." + extension, inputs.text(file, writtenAt));
    }
  }

  private static boolean hasKey(String text) {
    for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
      int before = text.startsWith("-", at - 1) ? at - 2 : at - 1;
      if (!isKeyCharacter(text, before) && isKeyCharacter(text, at + 1)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isKeyCharacter(String text, int at) {
    return at >= 0
        && at < text.length()
        && (Chars.isAsciiAlnum(text.charAt(at)) || KEY_PUNCTUATION.indexOf(text.charAt(at)) >= 0);
  }

  private void report(String messages) {
    for (String message : Strings.split(messages.replace("[WARNING]", "\0"), '\0')) {
      String line = Strings.collapse(message);
      if (line.startsWith(UNKNOWN_KEY) && line.endsWith(" not found")) {
        String key = line.substring(UNKNOWN_KEY.length(), line.lastIndexOf(" not found"));
        problems.warning(
            ProblemKind.UNKNOWN_CITATION,
            locate("@" + key),
            "no bibliography has the key `" + key + "`; add the entry");
      } else if (!line.isEmpty()) {
        problems.warning(ProblemKind.PANDOC, post.position().locate(), "pandoc: " + line);
      }
    }
  }

  private ProblemException failure(String messages) {
    String message = Strings.collapse(messages);
    for (Map.Entry<String, FileSource> copy : bibliographies.entrySet()) {
      int name = message.indexOf(copy.getKey());
      if (name >= 0) {
        String text = copy.getValue().text();
        int offset = 0;
        int place = message.indexOf("(line ");
        int line = place < 0 ? 1 : Strings.leadingNumber(message, place + "(line ".length());
        for (; line > 1 && offset < text.length(); line--) {
          offset = Strings.lineEnd(text, offset) + 1;
        }
        return new ProblemException(
            ProblemKind.PANDOC,
            copy.getValue().locate(offset),
            "pandoc cannot read this bibliography"
                + message.substring(name + copy.getKey().length()));
      }
    }
    return new ProblemException(
        ProblemKind.PANDOC, post.position().locate(), "pandoc failed: " + message);
  }

  /** Where the post has some text as a whole word, else its file, else the post's start. */
  private Location locate(String wanted) {
    String text = post.file().source().text();
    for (int from : List.of(post.span().begin(), 0)) {
      for (int at = text.indexOf(wanted, from); at >= 0; at = text.indexOf(wanted, at + 1)) {
        int end = at + wanted.length();
        if (wanted.endsWith("@") || end == text.length() || !Chars.isAlnum(text.charAt(end))) {
          return post.file().source().locate(at);
        }
      }
    }
    return post.position().locate();
  }
}
