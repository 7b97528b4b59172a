package dev.oxhugo.org.parse;

import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a section that can close a block, drawer or LaTeX environment. Looking them up here
 * keeps a text full of unclosed openers linear.
 */
final class Closers {
  private final Buffer in;
  private final int begin;
  private final int end;
  private @Nullable Map<String, List<Integer>> lines;

  Closers(Buffer in, int begin, int end) {
    this.in = in;
    this.begin = begin;
    this.end = end;
  }

  /** Like the other look-ups, gives the start of the first such line in a range, or -1. */
  int block(String name, int from, int limit) {
    return first("#+end_" + Strings.lower(name), from, limit);
  }

  int dynamicBlock(int from, int limit, boolean colonRequired) {
    int withColon = first("#+end:", from, limit);
    if (colonRequired) {
      return withColon;
    }
    int bare = first("#+end", from, withColon < 0 ? limit : withColon);
    return bare < 0 ? withColon : bare;
  }

  int drawer(int from, int limit) {
    return first(":end:", from, limit);
  }

  int environment(String name, int from, int limit) {
    return first("\\end{" + Strings.lower(name) + "}", from, limit);
  }

  private int first(String closer, int from, int limit) {
    if (lines == null) {
      lines = index();
    }
    List<Integer> candidates = lines.get(closer);
    if (candidates == null) {
      return -1;
    }
    int found = Collections.binarySearch(candidates, from);
    int index = found >= 0 ? found : -found - 1;
    return index < candidates.size() && candidates.get(index) < limit ? candidates.get(index) : -1;
  }

  private Map<String, List<Integer>> index() {
    Map<String, List<Integer>> index = new HashMap<>();
    for (int line = begin; line < end; ) {
      int first = in.skipBlanks(line);
      int lineEnd = in.lineEnd(first);
      int last = in.backOverWhitespace(lineEnd, first);
      char c = in.at(first);
      if ((c == '#' && in.hasWord(first, "#+end")) || (c == ':' && Lines.isDrawerEnd(in, first))) {
        add(index, first, last, line);
      }
      if (last > first && in.chars[last - 1] == '}') {
        int slash = last - 1;
        while (slash > first && in.chars[slash] != '\\') {
          slash--;
        }
        if (in.hasWord(slash, "\\end{")) {
          add(index, slash, last, line);
        }
      }
      line = lineEnd + 1;
    }
    return index;
  }

  private void add(Map<String, List<Integer>> index, int from, int to, int line) {
    Groups.of(index, Strings.lower(in.slice(from, to))).add(line);
  }
}
