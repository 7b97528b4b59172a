package dev.oxhugo.cite.bib;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The works that one post can cite. Of two with one key, that in the later file counts. */
public final class CitableWorks {
  private final CitationInputs inputs;
  private final List<Bibliography> files = new ArrayList<>();

  private @Nullable Consumer<CitableWorks> pending;

  /**
   * {@code named} adds the files that the post's settings name, once a work is first looked for.
   */
  public CitableWorks(CitationInputs inputs, Consumer<CitableWorks> named) {
    this.inputs = inputs;
    this.pending = named;
  }

  /** Adds a file, or warns that it is missing and returns false. */
  public boolean add(String name, Location writtenAt) {
    Path file = inputs.findBibliography(name, writtenAt);
    if (file != null) {
      files().add(0, inputs.works(file, writtenAt));
    }
    return file != null;
  }

  public boolean isEmpty() {
    return files().isEmpty();
  }

  public @Nullable Work find(String key) {
    for (Bibliography works : files()) {
      Work work = works.find(key);
      if (work != null) {
        return work;
      }
    }
    return null;
  }

  public Set<String> keys() {
    Set<String> keys = new LinkedHashSet<>();
    for (int i = files().size() - 1; i >= 0; i--) {
      keys.addAll(files.get(i).keys());
    }
    return keys;
  }

  /** What to tell someone who cites a key that is not here. */
  public String adviceOn(String key) {
    if (isEmpty()) {
      return "there is no bibliography to look `" + key + "` up in; name one with #+bibliography:";
    }
    String nearest = Suggestions.nearest(key, keys());
    return "no bibliography has the key `"
        + key
        + (nearest == null ? "`; add the entry" : "`; did you mean `" + nearest + "`?");
  }

  private List<Bibliography> files() {
    Consumer<CitableWorks> named = pending;
    pending = null;
    if (named != null) {
      named.accept(this);
    }
    return files;
  }
}
