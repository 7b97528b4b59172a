package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.text.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A render hook or shortcode that works with any layouts, and the partials that it calls. */
public enum Addition {
  MATH("passthrough", "", "formulas latex math-sample katex"),
  ALERTS("blockquote-alert", "", ""),
  MERMAID("codeblock-mermaid", "", "mermaid"),
  MERMAID_SHORTCODE("", "mermaid", "mermaid"),
  FIGURES("", "figure", "image address is-photo upright"),
  // For a theme whose own do not do: these names hide none, and its scripts pass them by.
  OWN_MERMAID("", "oxhugo-mermaid", "mermaid"),
  OWN_FIGURES("", "oxhugo-figure", "image address is-photo upright"),
  IMAGES("image", "", "image address is-photo upright"),
  LINKS("link", "", "address");

  /** The starter's own layouts see to alerts and links, with any Hugo. */
  public static final List<Addition> OF_STARTER =
      List.of(MATH, MERMAID, MERMAID_SHORTCODE, FIGURES, IMAGES);

  private final String hook;
  private final String shortcode;
  private final String partials;

  Addition(String hook, String shortcode, String partials) {
    this.hook = hook;
    this.shortcode = shortcode;
    this.partials = partials;
  }

  /** Whether {@code init} wrote a template, which may have been edited since. */
  static boolean isOne(Template template) {
    return !template.isOfTheme()
        && (template.place().contains("partials/oxhugo/")
            || (!(template.hook() + template.shortcode()).isEmpty()
                && (template.text().contains("\"oxhugo/")
                    || template.text().contains("oxhugo-alert"))));
  }

  /** Whether a template does the same job, so that one of the two hides the other. */
  boolean rivals(Template template) {
    if (this == ALERTS && template.hook().equals("blockquote")) {
      return template.text().contains(".Alert");
    }
    return template.hook().equals(hook) && template.shortcode().equals(shortcode);
  }

  String shortcode() {
    return shortcode;
  }

  /** The path of the hook or shortcode in a site. */
  public String file() {
    return hook.isEmpty()
        ? "layouts/shortcodes/" + shortcode + ".html"
        : "layouts/_default/_markup/render-" + hook + ".html";
  }

  /** Its files by their paths in a site. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(file(), bundled(file().replace("/oxhugo-", "/")));
    for (String name : Strings.words(partials)) {
      String path = "layouts/partials/oxhugo/" + name + ".html";
      files.put(path, bundled(path));
    }
    return files;
  }

  /** A file of the starter site. */
  public static String bundled(String name) {
    // A checkout on Windows may have given the resources its line ends.
    return BundledFiles.text(Addition.class, "/dev/oxhugo/scaffold/site/" + name)
        .replace("\r\n", "\n");
  }
}
