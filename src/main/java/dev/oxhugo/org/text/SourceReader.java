package dev.oxhugo.org.text;

import dev.oxhugo.io.InputReader;

/**
 * Reads a user's files.
 *
 * @deprecated internal; it remains for callers of {@code Request.reader()}
 */
@Deprecated
public final class SourceReader extends InputReader {
  public SourceReader(InputReader like) {
    super(like);
  }
}
