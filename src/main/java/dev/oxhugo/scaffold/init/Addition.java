package dev.oxhugo.scaffold.init;

import java.util.ArrayList;
import java.util.List;

/** A render hook or shortcode that works with any layouts, and the partials that it calls. */
enum Addition {
  MATH("_default/_markup/render-passthrough", "formulas", "latex", "math-sample", "katex"),
  ALERTS("_default/_markup/render-blockquote-alert"),
  MERMAID("_default/_markup/render-codeblock-mermaid", "mermaid"),
  MERMAID_SHORTCODE("shortcodes/mermaid", "mermaid"),
  FIGURES("shortcodes/figure", "image", "address", "is-photo", "upright"),
  IMAGES("_default/_markup/render-image", "image", "address", "is-photo", "upright"),
  LINKS("_default/_markup/render-link", "address");

  /** The starter's own layouts see to alerts and links, with any Hugo. */
  static final List<Addition> OF_STARTER =
      List.of(MATH, MERMAID, MERMAID_SHORTCODE, FIGURES, IMAGES);

  private final String template;

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> partials;

  Addition(String template, String... partials) {
    this.template = template;
    this.partials = List.of(partials);
  }

  /** The path of the hook or shortcode in a site. */
  String file() {
    return "layouts/" + template + ".html";
  }

  List<String> files() {
    List<String> files = new ArrayList<>(List.of(file()));
    partials.forEach(name -> files.add("layouts/partials/oxhugo/" + name + ".html"));
    return files;
  }
}
