package dev.oxhugo.scaffold;

import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a post starts from: a typed title, or what a browser sent. All of it is plain text, and ""
 * stands for a part that is missing.
 *
 * @param template the template that the bookmarklet asks for
 */
record Capture(String title, String link, String selection, String template) {
  private static final String SCHEME = "org-protocol:";
  private static final List<String> ACTIONS = List.of("capture", "store-link", "roam-ref");

  static Capture of(String argument) {
    boolean sent = Strings.startsWithIgnoreCase(argument, 0, SCHEME + "/");
    Capture capture =
        sent
            ? ofUrl(argument.substring(SCHEME.length()))
            : new Capture(PlainText.line(argument), "", "", "");
    if (capture.title.isEmpty()) {
      throw new ScaffoldException(
          sent
              ? "this org-protocol URL has neither a title nor a link; check the bookmarklet"
              : "the title is empty; give one, as in `oxhugo new \"My title\"`");
    }
    return capture;
  }

  /** Browsers and Emacs's client add and drop slashes around the action. */
  private static Capture ofUrl(String url) {
    int start = skip(url, 0, "/");
    int end = start;
    while (end < url.length() && ":/?".indexOf(url.charAt(end)) < 0) {
      end++;
    }
    String action = url.substring(start, end);
    if (!ACTIONS.contains(Strings.lower(action))) {
      throw new ScaffoldException(
          "cannot handle org-protocol's `" + action + "`; use capture, store-link or roam-ref");
    }
    String data = url.substring(skip(url, end, ":/"));
    Map<String, String> fields = data.startsWith("?") ? named(data.substring(1)) : positional(data);
    String link = PlainText.line(fields.getOrDefault("url", fields.getOrDefault("ref", "")));
    String title = PlainText.line(fields.getOrDefault("title", ""));
    return new Capture(
        title.isEmpty() ? WebAddress.withoutScheme(link) : title,
        link,
        fields.getOrDefault("body", ""),
        fields.getOrDefault("template", ""));
  }

  private static Map<String, String> named(String query) {
    Map<String, String> fields = new HashMap<>();
    for (String pair : Strings.split(query.replace('+', ' '), '&')) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        fields.putIfAbsent(pair.substring(0, equals), Urls.decode(pair.substring(equals + 1)));
      }
    }
    return fields;
  }

  /** The form from before Org 9: an optional one-letter template, then URL/TITLE/BODY. */
  private static Map<String, String> positional(String path) {
    List<String> values = Strings.split(path, '/');
    List<String> keys = List.of("template", "url", "title", "body");
    int firstKey = values.get(0).length() == 1 ? 0 : 1;
    Map<String, String> fields = new HashMap<>();
    for (int i = 0; i < values.size() && firstKey + i < keys.size(); i++) {
      fields.put(keys.get(firstKey + i), Urls.decode(values.get(i)));
    }
    return fields;
  }

  private static int skip(String text, int from, String characters) {
    int at = from;
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
