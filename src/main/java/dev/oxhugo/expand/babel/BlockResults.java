package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.Settings;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts kept results where Org would have inserted them. */
public final class BlockResults {
  private BlockResults() {}

  /** The region with the results in place, or null if there are none. */
  public static @Nullable Source splice(
      Region region,
      ExpansionContext expansion,
      Noweb noweb,
      Settings settings,
      UnaryOperator<List<Element>> exported) {
    return null;
  }
}
