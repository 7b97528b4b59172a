package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExclusionSlips;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one post's page may show of other text. The rule is that text never lands on a page that is
 * more visible than it is.
 */
public final class Audience implements NoteLibrary {
  private final Post page;
  private final Project project;
  private final Settings settings;

  public Audience(Post page) {
    this.page = page;
    this.project = page.project();
    this.settings = page.file().baseSettings();
  }

  @Override
  public @Nullable Place find(Link link) {
    return project.notebookOf(page.file()).find(link, page.file());
  }

  @Override
  public @Nullable Visibility barring(Place place, Route route) {
    PostFile holder = project.open(place.file().path());
    if (place.file() != page.file() && PrivateFiles.isExcludedPath(place.file().path(), settings)) {
      return new Visibility(
          Visibility.Reason.EXCLUDED_PATH, new Position(place.file().source(), 0));
    }
    Post named = route == Route.LINK && place.node() == null ? holder.postAt(place) : null;
    Entry entry = named != null ? named.entry() : place.entry();
    Verdicts verdicts = holder.verdictsFor(PublishTags.of(settings));
    Visibility privacy = verdicts.privacyOf(entry);
    Post around = holder.postAround(entry);
    if (privacy.isPrivate()) {
      return isExcepted(privacy, place, around, route) ? null : privacy;
    }
    if (around == page) {
      return null;
    }
    // Whether a link may lead to what is held back is for the model of Hugo to say.
    if (route == Route.LINK) {
      return verdicts.slipAt(entry);
    }
    Visibility text = verdicts.of(entry);
    return text.isPublic() || (!text.isPrivate() && isHeldAsLong(text)) ? null : text;
  }

  /** Without publish tags, an exclude tag also marks snippets that are meant to be named. */
  private boolean isExcepted(Visibility text, Place place, @Nullable Post around, Route route) {
    if (route == Route.COPY || text.reason().skipsFile()) {
      return false;
    }
    boolean guarded =
        PublishTags.of(settings).areRequired()
            || PublishTags.of(place.file().baseSettings()).areRequired();
    if (!guarded || text.reason() == Visibility.Reason.SNIPPET) {
      return true;
    }
    // These show no text, and within one file their target is the writer's own aside.
    return route != Route.SNIPPET
        && place.file() == page.file()
        && (around == null || around.isExported());
  }

  /** A draft is exported again before it is published. A date passes without an export. */
  private boolean isHeldAsLong(Visibility text) {
    Visibility own = page.visibility();
    return own.level() == Visibility.Level.DRAFT
        || (own.level() == text.level() && own.line().equals(text.line()));
  }

  @Override
  public boolean bars(Path file, Route route) {
    return PrivateFiles.isPrivate(file, settings, route == Route.SNIPPET);
  }

  @Override
  public Options optionsAt(Place place) {
    PostFile holder = project.open(place.file().path());
    Post post = holder.postAround(place.entry());
    return post != null ? post.options() : holder.context().options();
  }

  @Override
  public List<Problem> doubtsAbout(Place place) {
    Problems found = new Problems();
    PostFile holder = project.open(place.file().path());
    found.addAll(place.file().problems());
    found.addAll(SetupRules.missingIn(holder, project));
    Post post = holder.postAround(place.entry());
    if (post != null && post != page) {
      new ExclusionSlips(post.file(), post.options().settings(), found)
          .checkPost(post.entry(), post.options(), post.span(), List.of());
    }
    return found.toList();
  }
}
