package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.InlineTask;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the options of a post leave out of its text. */
public final class ExportRules {
  private final Settings settings;
  private final Collection<String> excluded;
  private final Collection<String> selecting;
  private final List<String> fileTags;
  private final Predicate<Headline> barred;

  public ExportRules(Options options, Entry top) {
    this(options, top, headline -> false);
  }

  /** Headings that are {@code barred} go too, whatever the options say. */
  public ExportRules(Options options, Entry top, Predicate<Headline> barred) {
    TagGroups groups = TagGroups.of(options);
    this.settings = options.settings();
    this.excluded = groups.withMembers(settings.get(ExportOptions.EXCLUDE_TAGS));
    this.selecting = groups.withMembers(settings.get(ExportOptions.SELECT_TAGS));
    this.fileTags = top.fileTags();
    this.barred = barred;
  }

  /** Whether an entry is commented out, or has or inherits an exclude tag. */
  public static boolean excludes(Entry entry, Options options) {
    return entry.isCommented()
        || new ExportRules(options, entry).excludeTagIn(entry.allTags()) != null;
  }

  /** The first of some tags that is an exclude tag, or in the group of one; null if none is. */
  public @Nullable String excludeTagIn(List<String> tags) {
    return firstAmong(tags, excluded);
  }

  public boolean drops(Headline headline) {
    return drops(headline.heading()) || barred.test(headline);
  }

  private boolean drops(Heading heading) {
    return heading.commented()
        || excludeTagIn(heading.tags()) != null
        || excludeTagIn(fileTags) != null
        || (heading.archived()
            && settings.get(ExportOptions.WITH_ARCHIVED_TREES) == ExportOptions.ArchivedTrees.NONE)
        || dropsTask(heading);
  }

  public boolean dropsTask(Heading heading) {
    String todo = heading.todo();
    return todo != null && !settings.get(ExportOptions.WITH_TASKS).keeps(todo, heading.done());
  }

  public boolean dropsContents(Heading heading) {
    return heading.archived()
        && settings.get(ExportOptions.WITH_ARCHIVED_TREES) != ExportOptions.ArchivedTrees.ALL;
  }

  /** For a node other than a headline. */
  public boolean keeps(Node node) {
    return switch (node.kind()) {
      case COMMENT, COMMENT_BLOCK -> false;
      case CLOCK -> settings.get(ExportOptions.WITH_CLOCKS);
      case DRAWER -> settings.get(ExportOptions.WITH_DRAWERS).allows(((Drawer) node).name());
      case FIXED_WIDTH -> settings.get(ExportOptions.WITH_FIXED_WIDTH);
      case FOOTNOTE_DEFINITION, FOOTNOTE_REFERENCE -> settings.get(ExportOptions.WITH_FOOTNOTES);
      case INLINETASK ->
          settings.get(ExportOptions.WITH_INLINETASKS) && !drops(((InlineTask) node).heading());
      case LATEX_ENVIRONMENT, LATEX_FRAGMENT ->
          settings.get(ExportOptions.WITH_LATEX) != ExportOptions.Latex.NONE;
      case PLANNING -> settings.get(ExportOptions.WITH_PLANNING);
      case STATISTICS_COOKIE -> settings.get(ExportOptions.WITH_STATISTICS_COOKIES);
      case TABLE, GRID_TABLE -> settings.get(ExportOptions.WITH_TABLES);
      default -> true;
    };
  }

  /** Whether the text of an entry inside a post can reach its page. */
  public boolean reaches(Entry entry, Entry post) {
    for (Entry at = entry;
        at != null && at.headline() != null && !at.isAt(post.headline());
        at = at.parent()) {
      if (drops(at.headline()) || dropsContents(at.headline().heading())) {
        return false;
      }
    }
    return true;
  }

  /** Whether any of some headings, or one under them, has a select tag. */
  public boolean selectsAmong(List<Headline> headlines) {
    for (Headline headline : headlines) {
      if (isSelectTagIn(headline.heading().tags()) || selectsAmong(headline.headlines())) {
        return true;
      }
    }
    return false;
  }

  public boolean isSelectTagIn(List<String> tags) {
    return firstAmong(tags, selecting) != null;
  }

  /** If any heading has a select tag, only those trees and the way to them are kept. */
  public List<Element> select(List<Element> elements) {
    List<Element> selected = new ArrayList<>();
    boolean all = isSelectTagIn(fileTags);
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
    if (isSelectTagIn(headline.heading().tags())) {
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

  private static @Nullable String firstAmong(List<String> tags, Collection<String> wanted) {
    for (String tag : tags) {
      if (wanted.contains(tag)) {
        return tag;
      }
    }
    return null;
  }
}
