package dev.oxhugo.expand;

import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Where expansion finds the results of code. Looking there never runs anything. */
public interface ResultLibrary {
  /** The results of a post's site; null if it keeps none and none are to be made. */
  @Nullable ResultStore resultsFor(OrgFile file, Settings settings);
}
