package dev.oxhugo.hugo.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a TOML file might take one more value, the tidiest first. */
final class TomlInsertions {
  private TomlInsertions() {}

  /** The file has the first {@code known} keys already. */
  static List<Insertion> of(String text, HugoValue value, int known) {
    int last = value.keys().size() - 1;
    List<Insertion> ways = new ArrayList<>(underHeader(text, value, last));
    String header = "\n[" + String.join(".", value.keys().subList(0, last)) + "]\n";
    ways.add(Insertion.afterLine(text, text.length(), header + entry(value, last) + "\n"));
    // A table that dotted keys have made takes no header.
    for (int depth = Math.min(known, last); depth >= 0; depth--) {
      ways.addAll(underHeader(text, value, depth));
    }
    if (known > 0 && known <= last) {
      String name = Pattern.quote(value.keys().get(known - 1));
      Matcher inline = Pattern.compile(name + "[\"']?\\s*=\\s*\\{").matcher(text);
      while (inline.find()) {
        ways.add(new Insertion(inline.end(), " " + entry(value, known) + ","));
        ways.add(new Insertion(inline.end(), " " + entry(value, known) + " "));
      }
    }
    return ways;
  }

  private static List<Insertion> underHeader(String text, HugoValue value, int depth) {
    if (depth == 0) {
      return List.of(new Insertion(0, entry(value, 0) + "\n"));
    }
    String name = String.join(".", value.keys().subList(0, depth));
    List<Insertion> ways = new ArrayList<>();
    Matcher header = Pattern.compile("(?m)^([ \\t]*)\\[([^\\]\\n]*)\\]").matcher(text);
    while (header.find()) {
      if (header.group(2).replaceAll("[\\s\"']", "").equals(name)) {
        String line = header.group(1) + entry(value, depth) + "\n";
        ways.add(Insertion.afterLine(text, header.end(), line));
      }
    }
    return ways;
  }

  private static String entry(HugoValue value, int depth) {
    return value.below(depth).dottedKey() + " = " + value.written();
  }
}
