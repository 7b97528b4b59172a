package dev.oxhugo.cite.csl.citeproc;

import de.undercouch.citeproc.csl.internal.TokenBuffer;
import de.undercouch.citeproc.csl.internal.behavior.FormattingAttributes;
import de.undercouch.citeproc.csl.internal.token.DisplayGroupToken;
import de.undercouch.citeproc.csl.internal.token.TextToken;
import de.undercouch.citeproc.csl.internal.token.Token;
import dev.oxhugo.cite.bib.FieldMarkup;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Converts between the library's tokens and ours. */
final class TokenConverter {
  private TokenConverter() {}

  /** Carries one of our tokens through the library, which passes over what is not text. */
  private static final class Carrier extends Token {
    private final CslToken load;

    Carrier(CslToken load) {
      super(0, load.inFirstField());
      this.load = load;
    }

    @Override
    public Token wrapFormattingAttributes(int attributes) {
      return this;
    }

    @Override
    public Token copyWithFirstField(boolean firstField) {
      return this;
    }
  }

  static List<CslToken> read(TokenBuffer buffer) {
    List<CslToken> tokens = new ArrayList<>();
    for (Token token : buffer.getTokens()) {
      if (token instanceof TextToken text) {
        tokens.add(
            new CslToken.Phrase(
                text.getText(),
                role(text.getType()),
                formats(text.getFormattingAttributes()),
                text.isFirstField()));
      } else if (token instanceof DisplayGroupToken group) {
        String name = Strings.lower(group.getType().name()).replace('_', '-');
        tokens.add(new CslToken.Display(name, group.isOpen(), group.isFirstField()));
      } else {
        tokens.add(((Carrier) token).load);
      }
    }
    return tokens;
  }

  static TokenBuffer write(List<CslToken> tokens) {
    TokenBuffer buffer = new TokenBuffer();
    for (CslToken token : tokens) {
      buffer.append(
          token instanceof CslToken.Phrase phrase
              ? new TextToken(
                  phrase.text(),
                  type(phrase.role()),
                  attributes(phrase.formats()),
                  phrase.inFirstField())
              : new Carrier(token));
    }
    return buffer;
  }

  private static CslToken.Role role(TextToken.Type type) {
    return switch (type) {
      case TEXT -> CslToken.Role.TEXT;
      case OPEN_QUOTE -> CslToken.Role.OPEN_QUOTE;
      case CLOSE_QUOTE -> CslToken.Role.CLOSE_QUOTE;
      case PREFIX -> CslToken.Role.PREFIX;
      case SUFFIX -> CslToken.Role.SUFFIX;
      case DELIMITER -> CslToken.Role.DELIMITER;
      case URL -> CslToken.Role.URL;
      case DOI -> CslToken.Role.DOI;
    };
  }

  private static TextToken.Type type(CslToken.Role role) {
    return switch (role) {
      case TEXT -> TextToken.Type.TEXT;
      case OPEN_QUOTE -> TextToken.Type.OPEN_QUOTE;
      case CLOSE_QUOTE -> TextToken.Type.CLOSE_QUOTE;
      case PREFIX -> TextToken.Type.PREFIX;
      case SUFFIX -> TextToken.Type.SUFFIX;
      case DELIMITER -> TextToken.Type.DELIMITER;
      case URL -> TextToken.Type.URL;
      case DOI -> TextToken.Type.DOI;
    };
  }

  private static Set<FieldMarkup> formats(int attributes) {
    Set<FieldMarkup> formats = EnumSet.noneOf(FieldMarkup.class);
    if (FormattingAttributes.getFontStyle(attributes) > FormattingAttributes.NORMAL) {
      formats.add(FieldMarkup.ITALIC);
    }
    if (FormattingAttributes.getFontWeight(attributes) == FormattingAttributes.FW_BOLD) {
      formats.add(FieldMarkup.BOLD);
    }
    if (FormattingAttributes.getFontVariant(attributes) == FormattingAttributes.FV_SMALLCAPS) {
      formats.add(FieldMarkup.SMALL_CAPS);
    }
    if (FormattingAttributes.getTextDecoration(attributes) == FormattingAttributes.TD_UNDERLINE) {
      formats.add(FieldMarkup.UNDERLINE);
    }
    if (FormattingAttributes.getVerticalAlign(attributes) == FormattingAttributes.VA_SUP) {
      formats.add(FieldMarkup.SUPERSCRIPT);
    }
    if (FormattingAttributes.getVerticalAlign(attributes) == FormattingAttributes.VA_SUB) {
      formats.add(FieldMarkup.SUBSCRIPT);
    }
    return formats;
  }

  private static int attributes(Set<FieldMarkup> formats) {
    int attributes = 0;
    for (FieldMarkup format : formats) {
      attributes |=
          switch (format) {
            case ITALIC -> FormattingAttributes.ofFontStyle(FormattingAttributes.FS_ITALIC);
            case BOLD -> FormattingAttributes.ofFontWeight(FormattingAttributes.FW_BOLD);
            case SMALL_CAPS ->
                FormattingAttributes.ofFontVariant(FormattingAttributes.FV_SMALLCAPS);
            case UNDERLINE ->
                FormattingAttributes.ofTextDecoration(FormattingAttributes.TD_UNDERLINE);
            case SUPERSCRIPT -> FormattingAttributes.ofVerticalAlign(FormattingAttributes.VA_SUP);
            case SUBSCRIPT -> FormattingAttributes.ofVerticalAlign(FormattingAttributes.VA_SUB);
            case NO_CASE -> 0;
          };
    }
    return attributes;
  }
}
