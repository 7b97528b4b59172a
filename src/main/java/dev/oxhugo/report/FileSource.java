package dev.oxhugo.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file. */
public final class FileSource implements Source {
  private static final int LONGEST_QUOTED_LINE = 2000;

  private final Path file;
  private final String text;
  private volatile int @Nullable [] lineStarts;
  private volatile int @Nullable [] surrogates;

  public FileSource(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  public Path file() {
    return file;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Location locate(int offset) {
    int at = Math.max(0, Math.min(offset, text.length()));
    int[] starts = lineStarts();
    int found = Arrays.binarySearch(starts, at);
    int line = found >= 0 ? found : -found - 2;
    int start = starts[line];
    int end = line + 1 < starts.length ? starts[line + 1] - 1 : text.length();
    String quoted = text.substring(start, Math.min(end, start + LONGEST_QUOTED_LINE));
    return new Location(file, line + 1, column(start, at), quoted);
  }

  /** Where the line starts that lies some lines below that of an offset, or the text's end. */
  public int lineStartBelow(int offset, int lines) {
    int[] starts = lineStarts();
    long line = (long) countBelow(starts, offset + 1) - 1 + lines;
    return line < starts.length ? starts[(int) line] : text.length();
  }

  /** Counting from the start of a huge line for each of its problems would take quadratic time. */
  private int column(int start, int at) {
    if (at - start <= LONGEST_QUOTED_LINE) {
      return text.codePointCount(start, at) + 1;
    }
    int[] halves = surrogates;
    if (halves == null) {
      halves =
          IntStream.range(0, text.length())
              .filter(i -> Character.isLowSurrogate(text.charAt(i)))
              .toArray();
      surrogates = halves;
    }
    return at - start + 1 - (countBelow(halves, at) - countBelow(halves, start));
  }

  private static int countBelow(int[] sorted, int bound) {
    int found = Arrays.binarySearch(sorted, bound);
    return found >= 0 ? found : -found - 1;
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[64];
      int count = 1;
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = at + 1;
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
