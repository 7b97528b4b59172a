package dev.oxhugo.org.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * The offsets, in order, of the few marks that matter to a file as a whole. They are found by their
 * text alone, so some may turn out to stand in code.
 *
 * @param hashLines each {@code #+} that starts a line, after any indentation
 * @param exportProperties each {@code :EXPORT_} that starts a line, in any letter case
 * @param targets each {@code <<}
 * @param footnotes each {@code [fn:}
 * @param localLinks each {@code [[} that no {@code http} follows
 * @param falseHeadings each line that starts with stars and then neither a space nor other
 *     printable ASCII
 */
public record Landmarks(
    List<Integer> hashLines,
    List<Integer> exportProperties,
    List<Integer> targets,
    List<Integer> footnotes,
    List<Integer> localLinks,
    List<Integer> falseHeadings) {
  public Landmarks() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }
}
