package dev.oxhugo.reader;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Org's rules for images and code, stated apart from the exporter's so that each checks the other.
 */
final class OrgRules {
  private static final Pattern IMAGE = Pattern.compile("(?i).*\\.(png|jpg|svg)");

  private OrgRules() {}

  static boolean isImage(Link link) {
    return link.type().equals(Link.FILE)
        && link.children().isEmpty()
        && IMAGE.matcher(link.path()).matches();
  }

  /** Org shows a description that is nothing but the address of an image as that image. */
  static Link imageInDescription(Link link) {
    String text =
        link.children().stream().map(child -> child.span().text()).collect(Collectors.joining());
    return text.matches("file:\\S+") && IMAGE.matcher(text).matches()
        ? link.withChildren(List.of()).withTarget(Link.FILE, text.substring("file:".length()))
        : null;
  }

  /** An image alone in its paragraph, which may be the description of a link. */
  static boolean isFigure(List<Inline> inlines) {
    List<Inline> visible =
        inlines.stream().filter(child -> !child.span().text().isBlank()).toList();
    return visible.size() == 1
        && visible.get(0) instanceof Link link
        && (isImage(link) || imageInDescription(link) != null);
  }

  /** Takes off the blanks that all lines begin with. Lines of blanks alone count as empty. */
  static String withoutCommonIndentation(String code) {
    String rest = code.replaceAll("(?m)^[ \t]+$", "");
    while (!rest.isBlank() && (allBeginWith(rest, " ") || allBeginWith(rest, "\t"))) {
      rest = rest.replaceAll("(?m)^[ \t]", "");
    }
    return rest;
  }

  private static boolean allBeginWith(String code, String blank) {
    return code.lines().allMatch(line -> line.isEmpty() || line.startsWith(blank));
  }
}
