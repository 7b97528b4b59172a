package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLNameBuilder;
import dev.oxhugo.cite.bib.Latex;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a BibTeX list of names, each written as "Given von Family" or "von Family, Jr, Given". */
final class BibtexNames {
  private BibtexNames() {}

  static CSLName @Nullable [] parse(@Nullable String field) {
    List<CSLName> names = new ArrayList<>();
    List<List<String>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (String word : words(field == null ? "" : field + " and")) {
      if (word.equals(",")) {
        parts.add(new ArrayList<>());
      } else if (!word.equalsIgnoreCase("and")) {
        parts.get(parts.size() - 1).add(word);
      } else {
        if (!parts.get(0).isEmpty()) {
          names.add(name(parts));
        }
        parts = new ArrayList<>(List.of(new ArrayList<>()));
      }
    }
    return names.isEmpty() ? null : names.toArray(CSLName[]::new);
  }

  private static CSLName name(List<List<String>> parts) {
    List<String> words = parts.get(0);
    int last = words.size() - 1;
    int particle = 0;
    while (parts.size() == 1 && particle < last && !isParticle(words.get(particle))) {
      particle++;
    }
    int family = particle;
    while (family < last && isParticle(words.get(family))) {
      family++;
    }
    return new CSLNameBuilder()
        .given(text(parts.size() == 1 ? words.subList(0, particle) : parts.get(parts.size() - 1)))
        .nonDroppingParticle(text(words.subList(particle, family)))
        .family(text(words.subList(family, words.size())))
        .suffix(parts.size() > 2 ? text(parts.get(1)) : null)
        .build();
  }

  private static boolean isParticle(String word) {
    String plain = Latex.toPlainText(word);
    return !word.startsWith("{") && !plain.isEmpty() && Character.isLowerCase(plain.charAt(0));
  }

  private static @Nullable String text(List<String> words) {
    return Strings.nonBlank(Latex.toPlainText(String.join(" ", words)));
  }

  /** The words and commas outside braces. */
  private static List<String> words(String field) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    for (int start = 0, at = 0; at <= field.length(); at++) {
      char c = at < field.length() ? field.charAt(at) : ' ';
      depth = Math.max(0, depth + (c == '{' ? 1 : c == '}' ? -1 : 0));
      boolean tie = c == '~' && !field.startsWith("\\", at - 1);
      if (depth == 0 && (c == ' ' || c == ',' || tie)) {
        if (at > start) {
          words.add(field.substring(start, at));
        }
        if (c == ',') {
          words.add(",");
        }
        start = at + 1;
      }
    }
    return words;
  }
}
