package dev.oxhugo.page.markdown.context;

import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.site.anchor.Slugs;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code of a block without its shared indentation, and the labels such as {@code (ref:name)}
 * taken out of it.
 */
public record CodeListing(String code, List<Label> labels) {
  private static final int GAP_BEFORE_LABEL = 6;

  /** A label and its line, counted from 1. */
  record Label(String name, int line) {}

  public static CodeListing of(CodeBlock block, Settings settings) {
    boolean preserved =
        block.switches().preserveIndent() || settings.get(OrgSettings.SRC_PRESERVE_INDENTATION);
    String code = preserved ? block.value() : Indentation.remove(block.value());
    return of(code.endsWith("\n") ? code : code + "\n", block.switches().labelFormat());
  }

  public static CodeListing of(String code, @Nullable String labelFormat) {
    String format = labelFormat != null && labelFormat.contains("%s") ? labelFormat : "(ref:%s)";
    String opening = format.substring(0, format.indexOf("%s"));
    String closing = format.substring(format.indexOf("%s") + 2);
    if (!code.contains(opening)) {
      return new CodeListing(code, List.of());
    }
    List<String> lines = Strings.split(code, '\n');
    List<Label> labels = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).substring(0, Strings.trimmedEnd(lines.get(i)));
      int nameEnd = line.length() - closing.length();
      int start =
          line.endsWith(closing) ? line.lastIndexOf(opening, nameEnd - opening.length()) : -1;
      if (start >= 0 && isName(line.substring(start + opening.length(), nameEnd))) {
        labels.add(new Label(line.substring(start + opening.length(), nameEnd), i + 1));
        lines.set(i, line.substring(0, Strings.trimmedEnd(line.substring(0, start))));
      }
    }
    return new CodeListing(String.join("\n", lines), labels);
  }

  /** The code with its labels in a column at the right. */
  public String withLabels() {
    if (labels.isEmpty()) {
      return code;
    }
    List<String> lines = Strings.split(code, '\n');
    int widest = 0;
    for (String line : lines) {
      widest = Math.max(widest, line.codePointCount(0, line.length()));
    }
    for (Label label : labels) {
      String line = lines.get(label.line - 1);
      lines.set(
          label.line - 1,
          line
              + " ".repeat(GAP_BEFORE_LABEL + widest - line.codePointCount(0, line.length()))
              + "("
              + label.name
              + ")");
    }
    return String.join("\n", lines);
  }

  /** What the anchors of the lines start with. It must be ox-hugo's, since readers link to them. */
  public String anchorPrefix() {
    List<String> pairs = new ArrayList<>();
    for (Label label : labels) {
      pairs.add("(" + label.line + " . " + label.name + ")");
    }
    Collections.reverse(pairs);
    return "org-coderef--" + Slugs.hash("(" + String.join(" ", pairs) + ")");
  }

  private static boolean isName(String name) {
    return name.matches("[\\w-][\\w -]*");
  }
}
