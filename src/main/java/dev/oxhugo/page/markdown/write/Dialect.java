package dev.oxhugo.page.markdown.write;

import dev.oxhugo.hugo.GoldmarkOptions;
import dev.oxhugo.hugo.HugoConfig;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * How a site reads Markdown, and how its author wants it laid out.
 *
 * @param goldmark false for Blackfriday
 * @param site the options that Hugo's configuration turns on
 * @param math the delimiters between which TeX is written unescaped; none for escaped math
 * @param mathHook whether a render hook may get that TeX, which would show a character reference
 * @param voidEnd what ends a tag that has no closing tag
 * @param tidy whether blanks at the ends of lines are dropped
 * @param typedFootnote whether the author has typed both the mark and the text of a Markdown
 *     footnote with some label
 * @param publishedAddress where Hugo publishes a file of the bundle, for links and tags; hooks and
 *     shortcodes look an image up by its relative address
 */
public record Dialect(
    boolean goldmark,
    GoldmarkOptions site,
    HugoConfig.Passthrough math,
    BooleanSupplier mathHook,
    ShortcodesInCode shortcodesInCode,
    String voidEnd,
    boolean tidy,
    Predicate<String> typedFootnote,
    UnaryOperator<String> publishedAddress) {}
