package dev.oxhugo.expand;

import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.NoteSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags of which a note needs one to be published. With none, a note needs no tag. */
public record PublishTags(List<String> tags) {
  public static PublishTags of(Settings settings) {
    return new PublishTags(settings.get(NoteSettings.PUBLISH_TAGS));
  }

  /** Those of some settings if they name any, even none, and else these. */
  public PublishTags unlessSetIn(Settings settings) {
    return settings.isSet(NoteSettings.PUBLISH_TAGS) ? of(settings) : this;
  }

  public boolean areRequired() {
    return !tags.isEmpty();
  }

  /** The first of them among some tags, or null. */
  public @Nullable String among(List<String> carried) {
    for (String tag : tags) {
      if (carried.contains(tag)) {
        return tag;
      }
    }
    return null;
  }

  public boolean anyIn(List<String> carried) {
    return among(carried) != null;
  }

  /** Whether a file with these keywords is a note that may be private, and so is no setup file. */
  public boolean mayHide(Keywords keywords) {
    return areRequired() && keywords.first("TITLE") != null;
  }

  public String describe() {
    return String.join(", ", tags);
  }
}
