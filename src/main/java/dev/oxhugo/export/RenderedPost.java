package dev.oxhugo.export;

import dev.oxhugo.page.Page;
import dev.oxhugo.report.Problem;
import dev.oxhugo.site.Post;
import dev.oxhugo.upkeep.Rendering;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post with its page, which is null if an error failed it. */
public record RenderedPost(Post post, @Nullable Page page, List<Problem> problems)
    implements Rendering {
  public RenderedPost {
    problems = List.copyOf(problems);
  }
}
