package dev.oxhugo.site.notes;

import dev.oxhugo.io.FileNames;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that sync tools, file managers and git give to a second version of a file. */
public final class CopyNames {
  private CopyNames() {}

  /** Compiled only once a name has passed a plain test. */
  private static final class Patterns {
    static final Pattern CONFLICT =
        Pattern.compile(
            "(?iu)\\.sync-conflict-\\d|_conflict-\\d{8}|\\.conflict\\d*\\.|_\\d{4}_conflict\\."
                + "|[(\\[][^()]*(conflicted|(case|sf|sync|encoding|whitespace) ?conflict|conflict(ing)? (copy|\\d)"
                + "|konflikt.*kopie|copi[ae] (en|in|em) confl|конфликт|冲突|衝突|競合)");
    static final Pattern MERGE = Pattern.compile("[._](BACKUP|BASE|LOCAL|REMOTE)[._]\\d+\\.");
    static final Pattern NUMBERED =
        Pattern.compile(
            "(.+?)(?: ?\\((?:\\d+|copy|conflict)\\)| \\d| (?:- )?[Cc]opy(?: \\d+)?|-(?:DESKTOP|LAPTOP)-\\w+|-[^-]*MacBook.*)");
  }

  /** Whether the name alone shows that this is a conflict copy. */
  public static boolean isConflict(String name) {
    boolean possible = name.indexOf('(') >= 0 || name.indexOf('[') >= 0 || name.contains("onflict");
    boolean merge = name.contains("BA") || name.contains("LOCAL") || name.contains("REMOTE");
    return (possible && Patterns.CONFLICT.matcher(name).find())
        || (merge && Patterns.MERGE.matcher(name).find());
  }

  /** For a name such as {@code note 2.org}, which may or may not be a copy's: {@code note.org}. */
  public static @Nullable String possibleOriginal(String name) {
    if (name.indexOf(' ') < 0
        && name.indexOf('(') < 0
        && !name.contains("TOP-")
        && !name.contains("MacBook")) {
      return null;
    }
    Matcher copy = Patterns.NUMBERED.matcher(FileNames.withoutExtension(name));
    return copy.matches() ? copy.group(1) + "." + FileNames.extension(name) : null;
  }
}
