package dev.oxhugo.export.stamp;

/** A list of strings as one text. Each has its length before it, so none needs escaping. */
final class StampCodec {
  private final String text;
  private int at;

  /** Reading throws a runtime exception where the text is no such list. */
  StampCodec(String text) {
    this.text = text;
  }

  static void add(StringBuilder text, String field) {
    text.append(field.length()).append(':').append(field).append('\n');
  }

  static void add(StringBuilder text, long number) {
    add(text, Long.toString(number));
  }

  String next() {
    int start = text.indexOf(':', at) + 1;
    int end = start + Integer.parseInt(text, at, start - 1, 10);
    at = end + 1;
    return text.substring(start, end);
  }

  int nextInt() {
    return Integer.parseInt(next());
  }
}
