package dev.oxhugo.run.language;

import dev.oxhugo.settings.type.RunCommand;
import org.jspecify.annotations.Nullable;

/** The languages that can be run. */
public final class LanguageCatalog {
  /** The language of LaTeX fragments and environments. No block can have it, as it has a blank. */
  public static final String MATH = "latex math";

  private LanguageCatalog() {}

  /** Null if it is neither built in nor configured. */
  public static @Nullable Language named(String name, @Nullable RunCommand command) {
    return switch (name) {
      case "sh", "bash", "shell", "dash", "zsh" -> new ShellLanguage();
      case "python" -> new PythonLanguage();
      case "latex", MATH -> command == null ? new LatexLanguage() : new CommandLanguage();
      case "dot", "plantuml", "ditaa", "gnuplot", "d2", "mermaid" -> new CommandLanguage();
      default -> command == null ? null : new CommandLanguage();
    };
  }
}
