package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.internal.behavior.FormattingAttributes;
import de.undercouch.citeproc.csl.internal.token.TextToken;
import de.undercouch.citeproc.csl.internal.token.Token;
import dev.oxhugo.cite.bib.FieldMarkup;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Takes apart and adds to what the engine renders. */
final class Tokens {
  private Tokens() {}

  /** The stretch of some tokens that holds their first list of names, without a label after it. */
  record Names(int begin, int end) {
    static Names in(List<Token> tokens) {
      int begin = 0;
      while (begin < tokens.size() && !(isName(tokens.get(begin)) && !isJoint(tokens.get(begin)))) {
        begin++;
      }
      int end = begin;
      while (end < tokens.size()
          && isName(tokens.get(end))
          && (!is(tokens.get(end), TextToken.Type.PREFIX) || isJoint(tokens.get(end - 1)))) {
        end++;
      }
      while (end > begin && isJoint(tokens.get(end - 1))) {
        end--;
      }
      return new Names(begin, end);
    }
  }

  /** {@link StyleEditor} marks names as subscripts, which styles have no use for. */
  static boolean isName(Token token) {
    return FormattingAttributes.getVerticalAlign(token.getFormattingAttributes())
        == FormattingAttributes.VA_SUB;
  }

  static List<Token> names(List<Token> tokens) {
    Names names = Names.in(tokens);
    return tokens.subList(names.begin(), names.end());
  }

  static List<Token> withoutNames(List<Token> tokens) {
    Names names = Names.in(tokens);
    int end = names.end();
    while (end < tokens.size() && (isName(tokens.get(end)) || isSeparator(tokens.get(end)))) {
      end++;
    }
    List<Token> rest = new ArrayList<>(tokens.subList(0, names.begin()));
    rest.addAll(tokens.subList(end, tokens.size()));
    return rest;
  }

  /** The token that shows a text, with the quotation marks around it; else that text. */
  static List<Token> showing(String text, List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof TextToken token && token.getText().equalsIgnoreCase(text)) {
        int quotes = i > 0 && is(tokens.get(i - 1), TextToken.Type.OPEN_QUOTE) ? 1 : 0;
        return tokens.subList(i - quotes, Math.min(tokens.size(), i + 1 + quotes));
      }
    }
    return List.of(plain(text));
  }

  /** Adds a letter to the first mention of a year. */
  static List<Token> withYearSuffix(List<Token> tokens, String year, String suffix) {
    List<Token> out = new ArrayList<>(tokens);
    for (int i = 0; i < out.size() && !suffix.isEmpty(); i++) {
      if (out.get(i) instanceof TextToken token && token.getText().equals(year)) {
        out.set(i, token.copyWithText(year + suffix));
        break;
      }
    }
    return out;
  }

  static List<Token> capitalized(List<Token> tokens) {
    List<Token> out = new ArrayList<>(tokens);
    for (int i = 0; i < out.size(); i++) {
      if (out.get(i) instanceof TextToken token && !isJoint(token) && !token.getText().isEmpty()) {
        String text = token.getText();
        out.set(i, token.copyWithText(Character.toTitleCase(text.charAt(0)) + text.substring(1)));
        break;
      }
    }
    return out;
  }

  /** The writer's own words. */
  static List<Token> of(List<Inline> objects) {
    List<Token> tokens = new ArrayList<>();
    for (Inline object : objects) {
      if (object instanceof Text text) {
        tokens.add(plain(text.value()));
      } else {
        // The invisible text keeps the punctuation on its two sides apart.
        tokens.add(OpaqueToken.object(object));
        tokens.add(plain(HtmlWriter.INVISIBLE));
      }
    }
    return tokens;
  }

  static Token plain(String text) {
    return new TextToken(text, TextToken.Type.TEXT);
  }

  static Token delimiter(String text) {
    return new TextToken(text, TextToken.Type.DELIMITER);
  }

  static String text(List<Token> tokens) {
    StringBuilder out = new StringBuilder();
    for (Token token : tokens) {
      out.append(token instanceof TextToken text ? text.getText() : "");
    }
    return TitleCase.unshielded(FieldMarkup.strip(out.toString()));
  }

  /** Gives each markup mark a token of its own, and the shielded letters their shape again. */
  static List<Token> splitAtMarkup(List<Token> tokens) {
    List<Token> out = new ArrayList<>();
    for (Token token : tokens) {
      if (!(token instanceof TextToken whole)) {
        out.add(token);
        continue;
      }
      String text = TitleCase.unshielded(whole.getText());
      for (int start = 0, at = 0; at <= text.length(); at++) {
        if (at == text.length() || FieldMarkup.of(text.charAt(at)) != null) {
          if (at > start) {
            out.add(whole.copyWithText(text.substring(start, at)));
          }
          if (at < text.length()) {
            out.add(OpaqueToken.mark(text.charAt(at)).copyWithFirstField(whole.isFirstField()));
          }
          start = at + 1;
        }
      }
    }
    return out;
  }

  private static boolean isSeparator(Token token) {
    return isJoint(token)
        && Strings.isBlank(
            text(List.of(token)).replace(',', ' ').replace('.', ' ').replace(':', ' '));
  }

  private static boolean isJoint(Token token) {
    return is(token, TextToken.Type.DELIMITER)
        || is(token, TextToken.Type.PREFIX)
        // The engine gives "et al." as a suffix.
        || (is(token, TextToken.Type.SUFFIX)
            && text(List.of(token)).chars().noneMatch(Character::isLetter));
  }

  private static boolean is(Token token, TextToken.Type type) {
    return token instanceof TextToken text && text.getType() == type;
  }
}
