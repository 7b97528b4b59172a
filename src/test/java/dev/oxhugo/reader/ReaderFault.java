package dev.oxhugo.reader;

/**
 * Something that a reader would meet.
 *
 * @param kind a topic, a colon, and what faults with the same cause tend to share
 * @param post the key of the post, or empty for the site as a whole
 */
record ReaderFault(String kind, String post, String detail) {
  String topic() {
    return kind.replaceFirst(":.*", "");
  }

  @Override
  public String toString() {
    return kind + (post.isEmpty() ? "" : " (" + post + ")") + "\n" + detail.indent(4);
  }
}
