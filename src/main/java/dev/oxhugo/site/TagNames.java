package dev.oxhugo.site;

import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Turns Org tags, which can hold neither spaces nor hyphens, into the names that Hugo shows. */
public final class TagNames {
  private TagNames() {}

  public static List<String> of(List<String> tags, Settings settings) {
    List<String> names = new ArrayList<>(tags.size());
    for (String tag : tags) {
      String name = tag;
      for (FrontMatterSettings.TagStep step :
          tag.indexOf('_') < 0
              ? List.<FrontMatterSettings.TagStep>of()
              : settings.get(FrontMatterSettings.TAG_PROCESSING_FUNCTIONS)) {
        if (step == FrontMatterSettings.TagStep.SPACES
            && settings.get(FrontMatterSettings.ALLOW_SPACES_IN_TAGS)) {
          name = withSpaces(name);
        } else if (step == FrontMatterSettings.TagStep.HYPHENS
            && settings.get(FrontMatterSettings.PREFER_HYPHEN_IN_TAGS)) {
          name = replaceRuns(replaceRuns(name, 1, '-'), 3, '_');
        }
      }
      names.add(name);
    }
    return names;
  }

  /** The tags that are not among the {@code hidden-tags}. */
  public static List<String> shown(List<String> tags, Settings settings) {
    List<String> hidden = settings.get(FrontMatterSettings.HIDDEN_TAGS);
    if (hidden.isEmpty()) {
      return tags;
    }
    List<String> hiddenNames = of(hidden, settings);
    List<String> shown = new ArrayList<>();
    for (String tag : tags) {
      if (!hiddenNames.contains(of(List.of(tag), settings).get(0))) {
        shown.add(tag);
      }
    }
    return shown;
  }

  /** Two underscores inside a name stand for a space. */
  public static String withSpaces(String name) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < name.length(); ) {
      int end = runEnd(name, at);
      boolean capital =
          at > 2
              && out.charAt(out.length() - 1) == ' '
              && Character.isUpperCase(name.charAt(at - 3));
      if (end - at == 2 && at > 0 && end < name.length()) {
        out.append(' ');
      } else {
        String run = name.substring(at, end);
        out.append(capital ? Strings.upper(run) : run);
      }
      at = end;
    }
    return out.toString();
  }

  /**
   * As in ox-hugo, an inner run is passed over if just one character parts it from the last inner
   * one replaced.
   */
  private static String replaceRuns(String name, int length, char replacement) {
    StringBuilder out = new StringBuilder();
    int lastInner = -2;
    for (int at = 0; at < name.length(); ) {
      int end = runEnd(name, at);
      boolean inner = at > 0 && end < name.length();
      if (name.charAt(at) == '_'
          && end - at == length
          && length < name.length()
          && !(inner && at == lastInner + 1)) {
        out.append(replacement);
        lastInner = inner ? end : lastInner;
      } else if (at == lastInner
          && replacement == '-'
          && Character.isUpperCase(name.charAt(at - length - 1))) {
        // Emacs keeps the case pattern of what it replaces: "B_column" gives "B-Column".
        out.append(Character.toUpperCase(name.charAt(at)));
      } else {
        out.append(name, at, end);
      }
      at = end;
    }
    return out.toString();
  }

  private static int runEnd(String name, int from) {
    int end = from + 1;
    while (name.charAt(from) == '_' && name.startsWith("_", end)) {
      end++;
    }
    return end;
  }
}
