package dev.oxhugo.expand.macro;

import dev.oxhugo.org.tree.Macro;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The counters of the {@code n} macro, which run on from one post of a file to the next. */
public final class MacroCounters {
  private final Map<String, Integer> values = new HashMap<>();
  private final Map<String, TreeMap<Integer, Integer>> history = new HashMap<>();
  private final @Nullable Supplier<MacroCounters> wholeFile;
  private final int start;

  /** Counters that start at zero and remember each step. */
  public MacroCounters() {
    this(null, 0);
  }

  /** Counters that take over from the calls before a line of the file. */
  public MacroCounters(@Nullable Supplier<MacroCounters> wholeFile, int start) {
    this.wholeFile = wholeFile;
    this.start = start;
  }

  int step(String name, String action, Macro call) {
    Integer known = values.get(name);
    int current;
    if (known != null) {
      current = known;
    } else {
      current = wholeFile == null ? 0 : wholeFile.get().before(name, start);
    }
    int next;
    if (action.isEmpty()) {
      next = current + 1;
    } else if (action.equals("-")) {
      next = Math.max(current, 1);
    } else {
      next = Strings.isDigits(action) ? Strings.leadingNumber(action, 0) : 1;
    }
    values.put(name, next);
    if (wholeFile == null) {
      history
          .computeIfAbsent(name, unused -> new TreeMap<>())
          .put(call.span().locate().line(), next);
    }
    return next;
  }

  private int before(String name, int line) {
    TreeMap<Integer, Integer> steps = history.get(name);
    Map.Entry<Integer, Integer> last = steps == null ? null : steps.lowerEntry(line);
    return last == null ? 0 : last.getValue();
  }
}
