package dev.oxhugo.run;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.settings.type.RunCommand;
import dev.oxhugo.text.Strings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Code, with all that decides how it runs.
 *
 * @param arguments the header arguments that the program's result depends on
 * @param command what {@code [run.LANG]} says, if anything
 */
public record JobScript(
    String language,
    String code,
    Capture capture,
    FileUse fileUse,
    Map<String, String> arguments,
    @Nullable RunCommand command) {
  /** Which text is the result. */
  public enum Capture {
    OUTPUT,
    /** What Python returns, or a shell's exit status. */
    VALUE
  }

  /** Whether the result is a file, and where that comes from. */
  public enum FileUse {
    NONE,
    /** It is {@code :file} if the code writes that, else what the program makes or prints. */
    MADE,
    /** It is {@code :file}, whatever is printed. */
    LINKED,
    /** The text of the result is its name. */
    NAMED
  }

  /** Empty if it is not given. */
  public String argument(String key) {
    return arguments.getOrDefault(key, "");
  }

  /** The extension of {@code :file}, in lower case. */
  public String format() {
    return Strings.lower(FileNames.extension(argument("file")));
  }
}
