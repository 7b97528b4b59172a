package dev.oxhugo.io.photo;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XMP is XML, in which spaces can take the place of an attribute or an element. */
final class Xmp {
  /** Exif's names start with GPS. Drones have their own, one of them spelled Longtitude. */
  private static final String NAME = "[\\w-]++:(?i:gps\\w*|\\w*(?:latitude|longt?itude))";

  private static final Pattern PROPERTY =
      Pattern.compile(
          "\\s"
              + NAME
              + "\\s*=\\s*(?:\"[^\"]*\"|'[^']*')"
              + "|<("
              + NAME
              + ")\\b[^<>]*?(?:/>|>(?s:.{0,2000}?)</\\1\\s*>)");
  private static final Pattern PROPERTY_START =
      Pattern.compile("<" + NAME + "\\b|\\s" + NAME + "\\s*=\\s*[\"']");

  private Xmp() {}

  static Erasure erase(byte[] bytes, int from, int to) {
    Erasure result = Erasure.NEEDLESS;
    String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    if (!text.contains("itude")) {
      return result;
    }
    Matcher property = PROPERTY.matcher(text);
    Matcher start = PROPERTY_START.matcher(text);
    for (int at = 0; start.find(at); ) {
      boolean whole = property.region(start.start(), text.length()).lookingAt();
      at = whole ? property.end() : start.end();
      if (whole) {
        Arrays.fill(bytes, from + start.start(), from + at, (byte) ' ');
      }
      result = result.and(whole ? Erasure.DONE : Erasure.INCOMPLETE);
    }
    return result;
  }
}
