package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLName;
import dev.oxhugo.cite.csl.citeproc.CslToken;
import dev.oxhugo.cite.csl.citeproc.CslToken.Phrase;
import dev.oxhugo.cite.csl.citeproc.CslToken.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Mends the tokens where the engine departs from CSL, and no change of the style can help. */
final class TokenRepairs {
  private TokenRepairs() {}

  /** The engine inverts a name as "Birch Jr., B.", and CSL as "Birch, B., Jr.". */
  static List<CslToken> withSuffixesLast(List<CslToken> tokens, CSLItemData item) {
    List<CslToken> out = new ArrayList<>(tokens);
    for (CSLName[] names :
        Arrays.asList(
            item.getAuthor(), item.getEditor(), item.getTranslator(), item.getContainerAuthor())) {
      for (CSLName name : names == null ? new CSLName[0] : names) {
        if (name.getSuffix() != null && name.getGiven() != null && !name.getGiven().isEmpty()) {
          moveSuffix(name, out);
        }
      }
    }
    return out;
  }

  /** Looks for a space, the suffix, a separator and a given name that no family name follows. */
  private static void moveSuffix(CSLName name, List<CslToken> tokens) {
    for (int at = 1; at + 2 < tokens.size(); at++) {
      if (namePart(tokens, at - 1, Role.DELIMITER).equals(" ")
          && namePart(tokens, at, Role.TEXT).equals(name.getSuffix().trim())
          && !namePart(tokens, at + 1, Role.DELIMITER).isEmpty()
          && namePart(tokens, at + 2, Role.TEXT).startsWith(name.getGiven().substring(0, 1))
          && !namePart(tokens, at + 3, Role.DELIMITER).equals(" ")) {
        CslToken suffix = tokens.get(at);
        CslToken separator = tokens.get(at + 1);
        tokens.set(at - 1, separator);
        tokens.set(at, tokens.get(at + 2));
        tokens.set(at + 2, suffix);
      }
    }
  }

  private static String namePart(List<CslToken> tokens, int at, Role role) {
    return at < tokens.size()
            && tokens.get(at) instanceof Phrase phrase
            && phrase.role() == role
            && phrase.formats().contains(Tokens.NAME)
        ? phrase.text()
        : "";
  }

  /** Between a style's double quotes, a title's own are single, and no comma follows ? or !. */
  static List<CslToken> withTidyQuotations(List<CslToken> tokens) {
    List<CslToken> out = new ArrayList<>();
    boolean quoted = false;
    String before = "";
    for (CslToken token : tokens) {
      if (!(token instanceof Phrase phrase)) {
        out.add(token);
        continue;
      }
      String text = phrase.text();
      if (phrase.role() == Role.OPEN_QUOTE || phrase.role() == Role.CLOSE_QUOTE) {
        quoted = text.equals("“") && phrase.role() == Role.OPEN_QUOTE;
      } else if (quoted && text.equals(",") && (before.endsWith("?") || before.endsWith("!"))) {
        continue;
      } else if (quoted) {
        text = text.replace('“', '‘').replace('”', '’');
      }
      out.add(phrase.withText(text));
      before = text;
    }
    return out;
  }
}
