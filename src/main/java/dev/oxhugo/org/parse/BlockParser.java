package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.CenterBlock;
import dev.oxhugo.org.tree.CommentBlock;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.DynamicBlock;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExampleBlock;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.QuoteBlock;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.VerseBlock;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.CommaEscapes;
import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;

/** Parses what has an opening and a closing line. Without the closing line each gives null. */
final class BlockParser {
  private final Buffer in;
  private final Closers closers;
  private final ElementParser elements;

  BlockParser(Buffer in, Closers closers, ElementParser elements) {
    this.in = in;
    this.closers = closers;
    this.elements = elements;
  }

  @Nullable Element block(ElementStart start, String name) {
    int body = in.nextLine(start.line());
    int closer = closers.block(name, body, start.limit());
    if (closer < 0) {
      return null;
    }
    Span span = start.spanTo(in, in.nextLine(closer));
    Affiliated affiliated = start.affiliated();
    String arguments = in.trimmed(start.first() + "#+begin_".length() + name.length(), body);
    return switch (Strings.lower(name)) {
      case "src" -> srcBlock(span, affiliated, arguments, code(body, closer));
      case "example" ->
          new ExampleBlock(span, affiliated, SwitchesParser.parse(arguments), code(body, closer));
      case "export" ->
          new ExportBlock(
              span,
              affiliated,
              Strings.words(arguments).size() == 1 ? Strings.lower(arguments) : "",
              code(body, closer));
      case "comment" -> new CommentBlock(span, affiliated);
      case "verse" ->
          new VerseBlock(
              span, affiliated, ObjectParser.parse(in, body, closer, Restriction.STANDARD));
      case "quote" -> new QuoteBlock(span, affiliated, elements.elements(body, closer, null));
      case "center" -> new CenterBlock(span, affiliated, elements.elements(body, closer, null));
      default ->
          new SpecialBlock(
              span, affiliated, name, arguments, elements.elements(body, closer, null));
    };
  }

  @Nullable DynamicBlock dynamicBlock(ElementStart start) {
    int body = in.nextLine(start.line());
    int closer = closers.dynamicBlock(body, start.limit(), false);
    if (closer < 0) {
      return null;
    }
    int name = in.skipBlanks(start.first() + "#+begin:".length());
    int nameEnd = name;
    while (Chars.isWord(in.at(nameEnd))) {
      nameEnd++;
    }
    String arguments = Chars.isBlank(in.at(nameEnd)) ? in.trimmed(nameEnd, body) : "";
    return new DynamicBlock(
        start.spanTo(in, in.nextLine(closer)),
        start.affiliated(),
        in.slice(name, nameEnd),
        arguments,
        elements.elements(body, closer, null));
  }

  @Nullable Drawer drawer(ElementStart start) {
    String name = Lines.drawerName(in, start.first());
    int body = in.nextLine(start.line());
    int closer = name == null ? -1 : closers.drawer(body, start.limit());
    if (name == null || closer < 0) {
      return null;
    }
    return new Drawer(
        start.spanTo(in, in.nextLine(closer)),
        start.affiliated(),
        name,
        elements.elements(body, closer, null));
  }

  @Nullable LatexEnvironment environment(ElementStart start) {
    String name = Lines.environmentName(in, start.first());
    int closer = name == null ? -1 : closers.environment(name, start.line(), start.limit());
    if (closer < 0) {
      return null;
    }
    int end = in.nextLine(closer);
    return new LatexEnvironment(
        start.spanTo(in, end), start.affiliated(), in.slice(start.line(), end));
  }

  private String code(int begin, int end) {
    return CommaEscapes.remove(in.slice(begin, end));
  }

  private static SrcBlock srcBlock(
      Span span, Affiliated affiliated, String arguments, String code) {
    int languageEnd = 0;
    while (languageEnd < arguments.length() && !Chars.isSpace(arguments.charAt(languageEnd))) {
      languageEnd++;
    }
    int switchesEnd = SwitchesParser.end(arguments, languageEnd);
    return new SrcBlock(
        span,
        affiliated,
        arguments.substring(0, languageEnd),
        SwitchesParser.parse(Strings.trim(arguments.substring(languageEnd, switchesEnd))),
        Strings.trim(arguments.substring(switchesEnd)),
        code);
  }
}
