package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds rare nodes by their text first, so that only the sections that may hold one get parsed. */
public final class DocumentScanner {
  private DocumentScanner() {}

  /** The keywords whose key, in upper case, passes a test. */
  public static List<Keyword> keywords(Document document, Predicate<String> wanted) {
    List<Integer> candidates = hashLines(document, wanted);
    List<Keyword> keywords = new ArrayList<>();
    for (Keyword keyword : Nodes.collect(parts(document, candidates), Keyword.class)) {
      if (wanted.test(keyword.key())) {
        keywords.add(keyword);
      }
    }
    return keywords;
  }

  public static List<RadioTarget> radioTargets(Document document) {
    List<Integer> candidates = new ArrayList<>();
    for (int at : document.landmarks().targets()) {
      if (document.source().text().startsWith("<<<", at)) {
        candidates.add(at);
      }
    }
    return near(document, candidates, RadioTarget.class);
  }

  /**
   * The targets, then the elements of each section in which one may have a name or be named
   * results.
   */
  public static List<Node> linkable(Document document) {
    List<Node> nodes =
        new ArrayList<>(near(document, document.landmarks().targets(), Target.class));
    nodes.addAll(near(document, hashLines(document, AffiliatedParser::givesName), Element.class));
    return nodes;
  }

  /** The offsets of the {@code #+key:} lines whose key, in upper case, passes a test. */
  private static List<Integer> hashLines(Document document, Predicate<String> wanted) {
    String text = document.source().text();
    List<Integer> found = new ArrayList<>();
    for (int at : document.landmarks().hashLines()) {
      int keyEnd = at + 2;
      while (keyEnd < text.length()
          && text.charAt(keyEnd) != ':'
          && !Chars.isSpace(text.charAt(keyEnd))) {
        keyEnd++;
      }
      boolean keyword =
          text.startsWith(":", keyEnd) || Strings.startsWithIgnoreCase(text, at, "#+results[");
      if (keyword && wanted.test(Strings.upper(text.substring(at + 2, keyEnd)))) {
        found.add(at);
      }
    }
    return found;
  }

  /** The nodes of a type in the titles and sections that hold some offsets, given in order. */
  public static <T extends Node> List<T> near(
      Document document, List<Integer> candidates, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Node node : Nodes.collect(parts(document, candidates), Node.class)) {
      if (node instanceof Element element) {
        for (Affiliated.Caption caption : element.affiliated().captions()) {
          found.addAll(Nodes.collect(caption.brief(), type));
          found.addAll(Nodes.collect(caption.full(), type));
        }
      }
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
    }
    return found;
  }

  private static List<Node> parts(Document document, List<Integer> offsets) {
    List<Node> parts = new ArrayList<>();
    collect(document.section(), document.headlines(), offsets, 0, parts);
    return parts;
  }

  /** Returns the index of the first offset that lies beyond what it has walked. */
  private static int collect(
      @Nullable Section section,
      List<Headline> headlines,
      List<Integer> offsets,
      int from,
      List<Node> parts) {
    int index = from;
    if (section != null) {
      index = skip(offsets, from, section.span().end());
      if (index > from && isParsable(section)) {
        parts.add(section);
      }
    }
    for (Headline headline : headlines) {
      if (index < offsets.size() && offsets.get(index) < headline.span().end()) {
        int below =
            skip(
                offsets,
                index,
                Strings.lineEnd(headline.span().source().text(), headline.span().begin()));
        if (below > index) {
          parts.addAll(headline.heading().title());
        }
        index = collect(headline.section(), headline.headlines(), offsets, below, parts);
      }
    }
    return index;
  }

  /**
   * A section beyond the nesting limit fails the post that holds it, not every post of the file.
   */
  private static boolean isParsable(Section section) {
    try {
      return !section.children().isEmpty();
    } catch (ProblemException tooDeep) {
      return false;
    }
  }

  private static int skip(List<Integer> offsets, int from, int end) {
    int index = from;
    while (index < offsets.size() && offsets.get(index) < end) {
      index++;
    }
    return index;
  }
}
