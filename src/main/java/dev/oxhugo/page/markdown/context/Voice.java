package dev.oxhugo.page.markdown.context;

/** What objects are rendered for. */
public enum Voice {
  BODY,
  /** The text of a link, where there can be no further links, marks or targets. */
  LABEL,
  /** The inside of an HTML element, for which Org's HTML export is the model. */
  HTML,
  /** The same with dashes and ellipses, since Hugo's typographer does not reach there. */
  CAPTION;

  public boolean isHtml() {
    return this == HTML || this == CAPTION;
  }
}
