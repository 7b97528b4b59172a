package dev.oxhugo.expand;

import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Document;
import java.nio.file.Path;
import java.util.List;

/** A text parsed with the syntax that its own keywords ask for. */
public record ParsedText(
    Document document,
    Keywords keywords,
    Syntax syntax,
    List<Path> setupFiles,
    List<LooseLine> looseLines) {}
