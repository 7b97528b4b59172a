package dev.oxhugo.cite.csl;

import dev.oxhugo.cite.bib.FieldMarkup;
import dev.oxhugo.cite.csl.citeproc.CslToken;
import dev.oxhugo.cite.csl.citeproc.CslToken.Phrase;
import dev.oxhugo.cite.csl.citeproc.CslToken.Role;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Takes apart and adds to what the engine renders. */
final class Tokens {
  /** {@link StyleEditor} marks names as subscripts, which styles have no use for. */
  static final FieldMarkup NAME = FieldMarkup.SUBSCRIPT;

  private Tokens() {}

  /** The stretch of some tokens that holds their first list of names, without a label after it. */
  record Names(int begin, int end) {
    static Names in(List<CslToken> tokens) {
      int begin = 0;
      while (begin < tokens.size() && !(isName(tokens.get(begin)) && !isJoint(tokens.get(begin)))) {
        begin++;
      }
      int end = begin;
      while (end < tokens.size()
          && isName(tokens.get(end))
          && (!is(tokens.get(end), Role.PREFIX) || isJoint(tokens.get(end - 1)))) {
        end++;
      }
      while (end > begin && isJoint(tokens.get(end - 1))) {
        end--;
      }
      return new Names(begin, end);
    }
  }

  private static boolean isName(CslToken token) {
    return token instanceof Phrase phrase && phrase.formats().contains(NAME);
  }

  static List<CslToken> names(List<CslToken> tokens) {
    Names names = Names.in(tokens);
    return tokens.subList(names.begin(), names.end());
  }

  static List<CslToken> withoutNames(List<CslToken> tokens) {
    Names names = Names.in(tokens);
    int end = names.end();
    while (end < tokens.size() && (isName(tokens.get(end)) || isSeparator(tokens.get(end)))) {
      end++;
    }
    List<CslToken> rest = new ArrayList<>(tokens.subList(0, names.begin()));
    rest.addAll(tokens.subList(end, tokens.size()));
    return rest;
  }

  /** The token that shows a text, with the quotation marks around it; else that text. */
  static List<CslToken> showing(String text, List<CslToken> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof Phrase token && token.text().equalsIgnoreCase(text)) {
        int quotes = i > 0 && is(tokens.get(i - 1), Role.OPEN_QUOTE) ? 1 : 0;
        return tokens.subList(i - quotes, Math.min(tokens.size(), i + 1 + quotes));
      }
    }
    return List.of(plain(text));
  }

  /** Adds a letter to the first mention of a year. */
  static List<CslToken> withYearSuffix(List<CslToken> tokens, String year, String suffix) {
    List<CslToken> out = new ArrayList<>(tokens);
    for (int i = 0; i < out.size() && !suffix.isEmpty(); i++) {
      if (out.get(i) instanceof Phrase token && token.text().equals(year)) {
        out.set(i, token.withText(year + suffix));
        break;
      }
    }
    return out;
  }

  static List<CslToken> capitalized(List<CslToken> tokens) {
    List<CslToken> out = new ArrayList<>(tokens);
    for (int i = 0; i < out.size(); i++) {
      if (out.get(i) instanceof Phrase token && !isJoint(token) && !token.text().isEmpty()) {
        String text = token.text();
        out.set(i, token.withText(Character.toTitleCase(text.charAt(0)) + text.substring(1)));
        break;
      }
    }
    return out;
  }

  /** The writer's own words. */
  static List<CslToken> of(List<Inline> objects) {
    List<CslToken> tokens = new ArrayList<>();
    for (Inline object : objects) {
      if (object instanceof Text text) {
        tokens.add(plain(text.value()));
      } else {
        // The invisible text keeps the punctuation on its two sides apart.
        tokens.add(new CslToken.OrgObject(object));
        tokens.add(plain(HtmlWriter.INVISIBLE));
      }
    }
    return tokens;
  }

  static CslToken plain(String text) {
    return new Phrase(text, Role.TEXT);
  }

  static CslToken delimiter(String text) {
    return new Phrase(text, Role.DELIMITER);
  }

  static String text(List<CslToken> tokens) {
    StringBuilder out = new StringBuilder();
    for (CslToken token : tokens) {
      out.append(token instanceof Phrase text ? text.text() : "");
    }
    return TitleCase.unshielded(FieldMarkup.strip(out.toString()));
  }

  /** Gives each markup mark a token of its own, and the shielded letters their shape again. */
  static List<CslToken> splitAtMarkup(List<CslToken> tokens) {
    List<CslToken> out = new ArrayList<>();
    for (CslToken token : tokens) {
      if (!(token instanceof Phrase whole)) {
        out.add(token);
        continue;
      }
      String text = TitleCase.unshielded(whole.text());
      for (int start = 0, at = 0; at <= text.length(); at++) {
        FieldMarkup mark = at < text.length() ? FieldMarkup.of(text.charAt(at)) : null;
        if (at == text.length() || mark != null) {
          if (at > start) {
            out.add(whole.withText(text.substring(start, at)));
          }
          if (mark != null) {
            out.add(
                new CslToken.Mark(mark, text.charAt(at) == mark.opener(), whole.inFirstField()));
          }
          start = at + 1;
        }
      }
    }
    return out;
  }

  private static boolean isSeparator(CslToken token) {
    return isJoint(token)
        && Strings.isBlank(
            text(List.of(token)).replace(',', ' ').replace('.', ' ').replace(':', ' '));
  }

  private static boolean isJoint(CslToken token) {
    return is(token, Role.DELIMITER)
        || is(token, Role.PREFIX)
        // The engine gives "et al." as a suffix.
        || (is(token, Role.SUFFIX) && text(List.of(token)).chars().noneMatch(Character::isLetter));
  }

  private static boolean is(CslToken token, Role type) {
    return token instanceof Phrase text && text.role() == type;
  }
}
