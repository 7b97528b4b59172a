package dev.oxhugo.cite;

import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Map;

/** What follows {@code cite/}, with the abbreviations spelled out. */
record CiteStyle(String name, boolean bare, boolean caps, boolean full) {
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("a", "author"),
          Map.entry("b", "bibentry"),
          Map.entry("ft", "note"),
          Map.entry("l", "locators"),
          Map.entry("n", "nocite"),
          Map.entry("na", "noauthor"),
          Map.entry("nb", "numeric"),
          Map.entry("t", "text"),
          Map.entry("ti", "title"),
          Map.entry("y", "year"));

  private static final Map<String, String> VARIANTS =
      Map.of(
          "bare", "b",
          "caps", "c",
          "full", "f",
          "bare-caps", "bc",
          "bare-full", "bf",
          "caps-full", "cf",
          "bare-caps-full", "bcf");

  /** A citation without a style has the post's, and may give that another variant. */
  static CiteStyle of(Citation citation, CiteExportKeyword declaration) {
    String own = citation.style();
    String style = part(own, 0).isEmpty() ? declaration.citationStyle() : own;
    String variant = part(part(own, 1).isEmpty() ? style : own, 1);
    String letters = VARIANTS.containsValue(variant) ? variant : VARIANTS.getOrDefault(variant, "");
    return new CiteStyle(
        NAMES.getOrDefault(part(style, 0), part(style, 0)),
        letters.contains("b"),
        letters.contains("c"),
        letters.contains("f"));
  }

  boolean isNocite() {
    return name.equals("nocite");
  }

  private static String part(String style, int index) {
    List<String> parts = Strings.split(style, '/');
    return index < parts.size() ? parts.get(index) : "";
  }
}
