package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.internal.token.Token;
import dev.oxhugo.org.tree.Inline;
import org.jspecify.annotations.Nullable;

/** A token that the engine passes over: a tag, a markup mark, or Org objects from an affix. */
final class OpaqueToken extends Token {
  final String html;
  final char mark;
  final @Nullable Inline object;

  private OpaqueToken(String html, char mark, @Nullable Inline object, boolean firstField) {
    super(0, firstField);
    this.html = html;
    this.mark = mark;
    this.object = object;
  }

  static OpaqueToken html(String html) {
    return new OpaqueToken(html, '\0', null, false);
  }

  static OpaqueToken mark(char mark) {
    return new OpaqueToken("", mark, null, false);
  }

  static OpaqueToken object(Inline object) {
    return new OpaqueToken("", '\0', object, false);
  }

  @Override
  public Token wrapFormattingAttributes(int attributes) {
    return this;
  }

  @Override
  public Token copyWithFirstField(boolean firstField) {
    return new OpaqueToken(html, mark, object, firstField);
  }
}
