package dev.oxhugo.page.markdown.write;

/** An attribute of an HTML tag or of a fence. */
public record Attribute(String key, String value, Form form) {
  /** How the value is to be taken. */
  public enum Form {
    TEXT,
    /** Text in which the author may have typed character references. */
    HTML,
    /** The key alone is written. */
    FLAG
  }

  public Attribute(String key, String value) {
    this(key, value, Form.TEXT);
  }
}
