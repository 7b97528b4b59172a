package dev.oxhugo.site;

import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.NoteName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds ids that two files share, as when a note was copied and only one of the two kept up. */
public final class DuplicateIds {
  private record Holder(PostFile file, Position at) {
    boolean isPublished() {
      Post post = file.postAt(at.source() == file.file().source() ? at.offset() : 0);
      return post != null && post.isExported();
    }
  }

  private final Map<String, Holder> holders = new HashMap<>();
  private final List<Problem> found = new ArrayList<>();

  private DuplicateIds() {}

  public static List<Problem> in(List<PostFile> files) {
    DuplicateIds ids = new DuplicateIds();
    for (PostFile posts : files) {
      OrgFile file = posts.file();
      ids.addProperties(posts, file.document().properties());
      Assignment keyword = file.keywords().first("IDENTIFIER");
      String named = NoteName.of(file.path()).identifier();
      if (keyword != null) {
        ids.add(keyword.value(), new Holder(posts, keyword.at()));
      } else if (named != null) {
        ids.add(named, new Holder(posts, new Position(file.source(), 0)));
      }
      ids.addHeadlines(posts, file.document().headlines());
    }
    return ids.found;
  }

  private void addHeadlines(PostFile file, List<Headline> headlines) {
    for (Headline headline : headlines) {
      addProperties(file, headline.heading().properties());
      addHeadlines(file, headline.headlines());
    }
  }

  private void addProperties(PostFile file, List<NodeProperty> properties) {
    for (NodeProperty property : properties) {
      if (property.key().equalsIgnoreCase("ID")) {
        add(property.value(), new Holder(file, property.span().start()));
      }
    }
  }

  private void add(String id, Holder holder) {
    Holder first = id.isEmpty() ? null : holders.putIfAbsent(id, holder);
    if (first != null
        && !first.file().equals(holder.file())
        && (first.isPublished() || holder.isPublished())) {
      Location other = first.at().locate();
      found.add(
          Problem.warning(
              ProblemKind.DUPLICATE_ID,
              holder.at().locate(),
              FileNames.relative(holder.file().file().folder(), other.file())
                  + ":"
                  + other.line()
                  + " has the id `"
                  + id
                  + "` too, so links may reach either; delete the copy, or give one a new id"));
    }
  }
}
