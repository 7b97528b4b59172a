package dev.oxhugo.settings.type;

/** A value that its setting cannot take. */
public final class BadValue extends Exception {
  private static final long serialVersionUID = 1L;

  private final int offset;

  /** The value is not of the setting's type, and there is no more to say. */
  BadValue() {
    this("", 0);
  }

  /**
   * A fault that needs its own words, at an offset in the file, or 0 for the setting's own line.
   */
  BadValue(String detail, int offset) {
    super(detail, null, false, false);
    this.offset = offset;
  }

  public int offset() {
    return offset;
  }

  public String explain(String name, ValueType<?> type) {
    String detail = getMessage();
    return detail == null || detail.isEmpty()
        ? "`" + name + "` must be " + type.description()
        : "in `" + name + "`: " + detail;
  }
}
