package dev.oxhugo.reader;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The folder that Hugo built, as a web server would serve it. */
final class BuiltSite {
  static final String ROOT = "https://site.example/";

  private final Path folder;
  private final Map<Path, Document> pages = new HashMap<>();

  BuiltSite(Path folder) throws IOException {
    this.folder = folder;
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.endsWith("index.html")).toList()) {
        String address = ROOT + folder.relativize(file).toString().replace('\\', '/');
        pages.put(file, Jsoup.parse(Files.readString(file), address));
      }
    }
  }

  Collection<Document> pages() {
    return pages.values();
  }

  static String address(Element linkOrImage) {
    String attribute = linkOrImage.nameIs("img") ? "src" : "href";
    String absolute = linkOrImage.absUrl(attribute);
    return absolute.isEmpty() ? linkOrImage.attr(attribute) : absolute;
  }

  /** The page at an address, or null. */
  Document page(String address) {
    Path file = file(address);
    return file == null
        ? null
        : pages.get(Files.isDirectory(file) ? file.resolve("index.html") : file);
  }

  /** The text of the file at an address, or null. */
  String text(String address) throws IOException {
    Path file = file(address);
    return file != null && Files.isRegularFile(file) ? Files.readString(file) : null;
  }

  /** What follows the {@code #}, or nothing. */
  static String fragment(String address) {
    return decoded(address.replaceFirst("[^#]*#?", ""));
  }

  /** Leaves a percent sign that begins no escape as it is. */
  static String decoded(String address) {
    return URLDecoder.decode(
        address.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"),
        StandardCharsets.UTF_8);
  }

  private Path file(String address) {
    String path = address.replaceFirst("[?#].*", "");
    boolean refused = Pattern.compile("%(?!\\p{XDigit}{2})").matcher(path).find();
    return path.startsWith(ROOT) && !refused
        ? folder.resolve(decoded(path.substring(ROOT.length())))
        : null;
  }
}
