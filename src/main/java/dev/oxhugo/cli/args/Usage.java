package dev.oxhugo.cli.args;

import java.util.List;

/**
 * How a command is called. All text is plain.
 *
 * @param summary one sentence, for the list of commands
 * @param description a paragraph, for the command's own help
 */
public record Usage(
    String name,
    String summary,
    String description,
    Operands operands,
    List<Option> options,
    List<Example> examples) {
  /** Such as {@code oxhugo export [OPTIONS] [PATH...]}. */
  public String synopsis() {
    String operand = operands.label() + (operands.most() > 1 ? "..." : "");
    return "oxhugo "
        + name
        + (options.isEmpty() ? " " : " [OPTIONS] ")
        + (operands.fewest() > 0 ? operand : "[" + operand + "]");
  }

  /**
   * The arguments that are no options. Those labelled PATH, FILE or DIR complete as paths.
   *
   * @param choices the only values allowed, or none for any
   */
  public record Operands(
      String label, String description, int fewest, int most, List<String> choices) {
    static Operands any(String label, String description) {
      return new Operands(label, description, 0, Integer.MAX_VALUE, List.of());
    }

    public static Operands optional(String label, String description) {
      return new Operands(label, description, 0, 1, List.of());
    }

    public static Operands one(String label, String description) {
      return new Operands(label, description, 1, 1, List.of());
    }
  }

  /** A whole command line, and a short sentence on what it does. */
  public record Example(String commandLine, String purpose) {}
}
