package dev.oxhugo.upkeep;

import dev.oxhugo.page.Page;
import dev.oxhugo.report.Problem;
import dev.oxhugo.site.Post;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post with its page, which is null if an error failed it. */
public interface Rendering {
  Post post();

  @Nullable Page page();

  List<Problem> problems();
}
