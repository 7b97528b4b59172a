package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.NearMiss;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the header arguments that apply to a block, an inline block or a call. */
final class BlockArguments {
  private static final Set<String> NOT_ON_EXPORT =
      Set.of("no", "never", "no-export", "never-export", "query", "query-export");

  private BlockArguments() {}

  static HeaderArguments of(SrcBlock block, Entry entry) {
    return joined(inherited(block.language(), entry), own(block.parameters(), block.affiliated()));
  }

  static HeaderArguments of(InlineSrcBlock source, Entry entry) {
    return joined(inherited(source.language(), entry), HeaderArguments.parse(source.parameters()));
  }

  /** Without those of the block that it calls. */
  static HeaderArguments of(CallSyntax call, Affiliated affiliated, Entry entry) {
    return joined(inherited("", entry), own(call.headerArguments(), affiliated));
  }

  static HeaderArguments inherited(String language, Entry entry) {
    Assignment general = entry.inherited("header-args");
    Assignment specific = entry.inherited("header-args:" + language);
    return joined(
        HeaderArguments.parse(general == null ? "" : general.value()),
        HeaderArguments.parse(specific == null ? "" : specific.value()));
  }

  /** Of several {@code #+header:} lines, the first counts most. */
  static HeaderArguments own(String parameters, Affiliated affiliated) {
    HeaderArguments all = HeaderArguments.parse(parameters);
    for (int i = affiliated.headers().size() - 1; i >= 0; i--) {
      all = joined(all, HeaderArguments.parse(affiliated.headers().get(i)));
    }
    return all;
  }

  /** The later outrank the earlier. */
  static HeaderArguments joined(HeaderArguments earlier, HeaderArguments later) {
    if (earlier.list().isEmpty()) {
      return later;
    }
    List<HeaderArguments.Argument> all = new ArrayList<>(earlier.list());
    all.addAll(later.list());
    return new HeaderArguments(all);
  }

  /** Every value of an argument that adds up, as written. */
  static List<String> values(HeaderArguments arguments, String key) {
    List<String> values = new ArrayList<>();
    for (HeaderArguments.Argument argument : arguments.list()) {
      if (argument.key().equals(key)) {
        values.add(argument.value());
      }
    }
    return values;
  }

  static List<String> resultWords(HeaderArguments arguments) {
    return Strings.words(String.join(" ", values(arguments, "results")).replace("\"", ""));
  }

  /** The argument that a person reads as {@code :exports none}, if Org does not hide the code. */
  static @Nullable String nearMissOfHiding(HeaderArguments arguments) {
    if (arguments.getOrDefault("exports", "").equals("none")) {
      return null;
    }
    String missed = null;
    for (HeaderArguments.Argument argument : arguments.list()) {
      String written = Strings.trim(":" + argument.key() + " " + argument.value());
      List<String> words = NearMiss.words(written);
      int last = words.size() - 1;
      boolean hides =
          last > 0
              && NearMiss.resembles(words.get(last), "none")
              && NearMiss.resembles(words.get(last - 1), "exports");
      if (hides
          && !(argument.key().equals("exports")
              && Strings.unquote(argument.value()).equals("none"))) {
        missed = written;
      } else if (argument.key().equals("exports")) {
        missed = null; // The later argument outranks the earlier, as its writer expects.
      }
    }
    return missed;
  }

  /** Nobody can be asked during an export, so {@code query} means no. */
  static boolean allowRunning(HeaderArguments arguments) {
    return arguments.get("noeval") == null
        && !NOT_ON_EXPORT.contains(arguments.getOrDefault("eval", "yes"));
  }
}
