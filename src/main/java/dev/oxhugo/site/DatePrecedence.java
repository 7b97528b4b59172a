package dev.oxhugo.site;

import dev.oxhugo.expand.Options;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Planning;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.NoteName;
import org.jspecify.annotations.Nullable;

/** Chooses a post's dates among its keywords, its planning line and its file's name. */
public final class DatePrecedence {
  private DatePrecedence() {}

  /** {@code given} is the date of the post's keyword or property. */
  public static @Nullable Assignment date(Post post, Options options, @Nullable Assignment given) {
    Planning planning = planning(post);
    Assignment date = planning == null ? given : planned("DATE", planning.closed(), given);
    boolean byName =
        options.settings().get(NoteSettings.NOTE_NAMES)
            || options.settings().get(NoteSettings.PLAIN_NOTES);
    String named =
        date == null && byName && !post.isSubtree() ? NoteName.of(post.file().path()).date() : null;
    return named != null ? new Assignment("DATE", named, post.position()) : date;
  }

  public static @Nullable Assignment publishDate(Post post, @Nullable Assignment given) {
    Planning planning = planning(post);
    return planning == null ? given : planned("HUGO_PUBLISHDATE", planning.scheduled(), given);
  }

  /** Whether {@code [front-matter-from]} put it in the keyword's place, above Org's own records. */
  public static boolean isChosen(@Nullable Assignment given, String keyword) {
    return given != null && !given.name().equals(keyword);
  }

  private static @Nullable Assignment planned(
      String keyword, @Nullable Timestamp time, @Nullable Assignment given) {
    return time == null || time.start() == null || isChosen(given, keyword)
        ? given
        : new Assignment(keyword, time.start().toDateTime().toString(), time.span().start());
  }

  private static @Nullable Planning planning(Post post) {
    Headline headline = post.entry().headline();
    return headline == null ? null : headline.heading().planning();
  }
}
