package dev.oxhugo.cli.args;

import java.util.List;

/**
 * The declaration of an option. Values labelled PATH, FILE or DIR complete as paths.
 *
 * @param name with its two hyphens
 * @param shortName such as {@code -q}, or ""
 * @param label what help calls the value; "" for a flag
 * @param choices the only values allowed, or none for any
 */
public record Option(
    String name,
    String shortName,
    String label,
    boolean repeatable,
    List<String> choices,
    String description) {
  public static Option flag(String name, String description) {
    return new Option(name, "", "", false, List.of(), description);
  }

  public static Option value(String name, String label, String description) {
    return new Option(name, "", label, false, List.of(), description);
  }

  public static Option repeatable(String name, String label, String description) {
    return new Option(name, "", label, true, List.of(), description);
  }

  public static Option choice(String name, String label, List<String> choices, String description) {
    return new Option(name, "", label, false, choices, description);
  }

  public Option withShortName(String letter) {
    return new Option(name, letter, label, repeatable, choices, description);
  }

  public boolean isFlag() {
    return label.isEmpty();
  }
}
