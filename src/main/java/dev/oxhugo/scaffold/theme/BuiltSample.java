package dev.oxhugo.scaffold.theme;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The site that Hugo made of a sample.
 *
 * @param pages the HTML of each page, by its folder
 * @param complaints the errors that templates logged
 */
record BuiltSample(Path root, Map<Path, String> pages, String complaints) {
  static final String BASE = "/base/";
  static final String BASE_URL = "https://example.org" + BASE;
  static final String FOLDER = "oxhugosample";

  private static final Pattern SCRIPT = Pattern.compile("(?s)<script([^>]*)>(.*?)</script>");
  private static final Pattern SOURCE = Pattern.compile("\\ssrc=[\"']?([^\"'\\s>]+)");
  private static final Pattern ADDRESS = Pattern.compile("[^\"'\\s(),;&=<>]+");

  /**
   * Where the pages name the sample's picture.
   *
   * @param onPage whether the sample's own page shows it
   * @param inLists whether another page does
   * @param onCard whether the page's social card has it
   * @param dead whether any address of it, one for a social card too, leads nowhere
   */
  record Sighting(boolean onPage, boolean inLists, boolean onCard, boolean dead) {}

  static Optional<BuiltSample> in(Path output, String complaints) throws IOException {
    Map<Path, String> pages = new LinkedHashMap<>();
    Path root = null;
    for (Path file : ThemeTrial.filesIn(output)) {
      if (file.endsWith("index.html")) {
        pages.put(file.resolve("..").normalize(), text(file));
      }
      if (file.endsWith(FOLDER + "/index.html")) {
        root = file.resolve("../..").normalize();
      }
    }
    return root != null ? Optional.of(new BuiltSample(root, pages, complaints)) : Optional.empty();
  }

  String page() {
    return pages.getOrDefault(root.resolve(FOLDER), "");
  }

  boolean hasPage(String name) {
    return pages.keySet().stream().anyMatch(folder -> folder.endsWith(name));
  }

  /** Whether the home page, in any language, links to the sample or to its section. */
  boolean isListed(String section) {
    Pattern link =
        Pattern.compile(
            "href=[\"']?[^\"'\\s>]*/(" + FOLDER + "|" + Pattern.quote(section) + ")\\b");
    return pages.entrySet().stream()
        .filter(page -> FileNames.relative(root, page.getKey()).matches("|[a-z]{2}(-\\w+)?"))
        .anyMatch(page -> link.matcher(page.getValue()).find());
  }

  /** Whether the sample's page loads such a script, or would have Hugo download one for it. */
  boolean loads(String library) {
    Pattern named = Pattern.compile("(?i)(" + library + ")[^\"'`\\s]*\\.m?js\\b");
    Matcher script = SCRIPT.matcher(page());
    while (script.find()) {
      Matcher source = SOURCE.matcher(script.group(1));
      boolean inline = !source.find();
      String text = inline ? script.group(2) : source.group(1);
      if (named.matcher(text).find() && (inline || leadsSomewhere(text, root.resolve(FOLDER)))) {
        return true;
      }
    }
    return named.matcher(complaints).find();
  }

  /** The sample's page with the scripts of the site that it loads, but for minified libraries. */
  String pageAndScripts() {
    StringBuilder all = new StringBuilder(page());
    Matcher source = SOURCE.matcher(page());
    while (source.find()) {
      Path file = fileAt(source.group(1), root.resolve(FOLDER));
      String name = file == null ? "" : Strings.lower(FileNames.name(file));
      if (file != null
          && name.endsWith(".js")
          && !name.contains("auto-render")
          && file.toFile().length() < 20_000) {
        all.append(text(file));
      }
    }
    return all.toString();
  }

  Sighting sightingOfPicture() {
    // Hugo adds to the name of an image that it has resized.
    String word = FileNames.withoutExtension(Sample.PICTURE);
    boolean onPage = false;
    boolean inLists = false;
    boolean onCard = false;
    boolean dead = complaints.contains(word);
    for (Map.Entry<Path, String> page : pages.entrySet()) {
      String html = SCRIPT.matcher(page.getValue()).replaceAll("");
      for (Matcher found = ADDRESS.matcher(html); found.find(); ) {
        if (!found.group().contains(word)) {
          continue;
        }
        String tag =
            html.substring(Math.max(0, html.lastIndexOf('<', found.start())), found.start());
        // A button that shares the page has the address within another.
        if (tag.startsWith("<a ") && tag.matches("(?s).*(\\?|data-).*")) {
          continue;
        }
        boolean works = leadsSomewhere(found.group(), page.getKey());
        boolean shown = works && !tag.startsWith("<meta") && !tag.startsWith("<link");
        dead |= !works;
        onCard |= works && tag.contains("og:image");
        onPage |= shown && page.getKey().endsWith(FOLDER);
        inLists |= shown && !page.getKey().endsWith(FOLDER);
      }
    }
    return new Sighting(onPage, inLists, onCard, dead);
  }

  private boolean leadsSomewhere(String address, Path from) {
    Path file = fileAt(address, from);
    return file != null
        ? Files.exists(file)
        : address.contains("//") && !address.contains("example.org");
  }

  /** Null if the address lies outside the site. */
  private @Nullable Path fileAt(String address, Path from) {
    String path =
        Urls.decode(address.replace("\\/", "/"))
            .replaceFirst("^(https?:)?//example\\.org", "")
            .replaceFirst("[?#].*", "");
    if (path.startsWith(BASE)) {
      return FileNames.resolve("./" + path.substring(BASE.length()), root);
    }
    return path.startsWith("/") || path.contains(":") ? null : FileNames.resolve("./" + path, from);
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException missing) {
      return "";
    }
  }
}
