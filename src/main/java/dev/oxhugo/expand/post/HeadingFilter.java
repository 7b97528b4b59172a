package dev.oxhugo.expand.post;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.TagGroups;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which headings of a post are exported. */
public final class HeadingFilter {
  private final Settings settings;
  private final Collection<String> excluded;
  private final Collection<String> selecting;
  private final List<String> fileTags;

  public HeadingFilter(Options options, Entry top) {
    TagGroups groups = TagGroups.of(options);
    this.settings = options.settings();
    this.excluded = groups.withMembers(settings.get(ExportOptions.EXCLUDE_TAGS));
    this.selecting = groups.withMembers(settings.get(ExportOptions.SELECT_TAGS));
    this.fileTags = top.fileTags();
  }

  public boolean drops(Heading heading) {
    String todo = heading.todo();
    return heading.commented()
        || hasAny(heading.tags(), excluded)
        || hasAny(fileTags, excluded)
        || (heading.archived()
            && settings.get(ExportOptions.WITH_ARCHIVED_TREES) == ExportOptions.ArchivedTrees.NONE)
        || (todo != null && !settings.get(ExportOptions.WITH_TASKS).keeps(todo, heading.done()));
  }

  boolean dropsContents(Heading heading) {
    return heading.archived()
        && settings.get(ExportOptions.WITH_ARCHIVED_TREES) == ExportOptions.ArchivedTrees.HEADING;
  }

  /** Whether the text of an entry inside a post can reach its page. */
  boolean reaches(Entry entry, Entry post) {
    for (Entry at = entry;
        at != null && at.headline() != null && !at.isAt(post.headline());
        at = at.parent()) {
      if (drops(at.headline().heading()) || dropsContents(at.headline().heading())) {
        return false;
      }
    }
    return true;
  }

  /** If any heading has a select tag, only those trees and the way to them are kept. */
  List<Element> select(List<Element> elements) {
    List<Element> selected = new ArrayList<>();
    boolean all = hasAny(fileTags, selecting);
    for (Element element : elements) {
      if (element instanceof Headline headline) {
        Headline kept = all ? headline : selected(headline);
        if (kept != null) {
          selected.add(kept);
        }
      }
    }
    return selected.isEmpty() ? elements : selected;
  }

  private @Nullable Headline selected(Headline headline) {
    if (hasAny(headline.heading().tags(), selecting)) {
      return headline;
    }
    List<Headline> kept = new ArrayList<>();
    for (Headline child : headline.headlines()) {
      Headline selected = selected(child);
      if (selected != null) {
        kept.add(selected);
      }
    }
    return kept.isEmpty()
        ? null
        : new Headline(
            headline.span(), headline.heading(), headline.bodyBegin(), headline.section(), kept);
  }

  private static boolean hasAny(List<String> tags, Collection<String> wanted) {
    for (String tag : tags) {
      if (wanted.contains(tag)) {
        return true;
      }
    }
    return false;
  }
}
