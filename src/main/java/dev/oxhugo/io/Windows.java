package dev.oxhugo.io;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.io.File;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Windows makes of file names. A site made on one system is often checked out on another. */
public final class Windows {
  public static final boolean IS_THIS_SYSTEM = File.separatorChar == '\\';

  private static final String FORBIDDEN = "<>:\"\\|?*";
  private static final Set<String> DEVICES = Set.of("con", "prn", "aux", "nul");
  private static final Set<String> NUMBERED_DEVICES = Set.of("com", "lpt");

  private Windows() {}

  /** Whether a name starts as {@code c:/} or {@code C:\} does. */
  public static boolean startsWithDrive(String name) {
    return name.length() > 2
        && Chars.isAsciiLetter(name.charAt(0))
        && name.charAt(1) == ':'
        && (name.charAt(2) == '/' || name.charAt(2) == '\\');
  }

  /** Why Windows can have no file at a relative path with forward slashes, or null if it can. */
  public static @Nullable String objectionTo(String path) {
    for (char c : path.toCharArray()) {
      if (c < ' ') {
        return "Windows allows no control character in a name";
      }
      if (FORBIDDEN.indexOf(c) >= 0) {
        return "Windows allows no `" + c + "` in a name";
      }
    }
    for (String name : Strings.split(path, '/')) {
      int dot = name.indexOf('.');
      String stem = Strings.trim(dot < 0 ? name : name.substring(0, dot));
      if (isDevice(stem)) {
        return "Windows keeps the name `" + stem + "` for a device";
      }
      if ((name.endsWith(".") && !name.equals(".") && !name.equals("..")) || name.endsWith(" ")) {
        return "Windows lets no name end in a dot or a space, as `" + name + "` does";
      }
    }
    return null;
  }

  private static boolean isDevice(String stem) {
    return switch (stem.length()) {
      case 3 -> DEVICES.contains(Strings.lower(stem));
      case 4 ->
          "123456789¹²³".indexOf(stem.charAt(3)) >= 0
              && NUMBERED_DEVICES.contains(Strings.lower(stem.substring(0, 3)));
      default -> false;
    };
  }
}
