package dev.oxhugo.expand.post;

import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The other files as a file sees them while its own keywords are read, when it must not wait for
 * their posts. Under publish tags it takes nothing from what could be a note.
 */
record UnreadNotes(OrgFile reader) implements NoteLibrary {
  @Override
  public @Nullable Place find(Link link) {
    return null;
  }

  @Override
  public @Nullable Visibility barring(Place place, Route route) {
    PublishTags required = PublishTags.of(reader.baseSettings());
    OrgFile file = place.file();
    boolean note =
        required.mayHide(file.keywords())
            || (required.areRequired() && !file.top().fileTags().isEmpty());
    return note
        ? new Visibility(
            Visibility.Reason.NO_PUBLISH_TAG, required.describe(), new Position(file.source(), 0))
        : null;
  }

  @Override
  public boolean bars(Path file, Route route) {
    return false;
  }

  @Override
  public Options optionsAt(Place place) {
    return Options.ofFile(place.file(), place.file().keywords(), new Problems());
  }

  @Override
  public List<Problem> doubtsAbout(Place place) {
    return List.of();
  }
}
