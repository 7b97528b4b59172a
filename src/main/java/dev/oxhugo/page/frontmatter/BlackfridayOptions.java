package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.Options;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Flags;
import dev.oxhugo.text.QuotedWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code blackfriday} table, for Hugo before 0.60. */
final class BlackfridayOptions {
  private static final List<String> BLACKFRIDAY_KEYS =
      List.of(
          "extensionsmask",
          "extensions",
          "plainIDAnchors",
          "hrefTargetBlank",
          "latexDashes",
          "smartDashes",
          "fractions",
          "angledQuotes",
          "smartypantsQuotesNBSP",
          "smartypants",
          "taskLists");

  private static final List<String> BLACKFRIDAY_EXTENSIONS =
      List.of(
          "autoHeaderIds",
          "autolink",
          "backslashLineBreak",
          "definitionLists",
          "fencedCode",
          "footnotes",
          "hardLineBreak",
          "headerIds",
          "joinLines",
          "laxHtmlBlocks",
          "noEmptyLineBeforeBlock",
          "noIntraEmphasis",
          "spaceHeaders",
          "strikethrough",
          "tabSizeEight",
          "tables",
          "titleblock");

  private final Options options;

  BlackfridayOptions(Options options) {
    this.options = options;
  }

  @Nullable Value table() {
    Assignment line = options.joined("HUGO_BLACKFRIDAY", " ");
    FieldList fields = new FieldList();
    for (String key : line == null ? List.<String>of() : BLACKFRIDAY_KEYS) {
      for (HeaderArguments.Argument option :
          HeaderArguments.parse(Objects.requireNonNull(line).value()).list()) {
        if (option.key().equalsIgnoreCase(key)) {
          fields.add(
              key,
              key.startsWith("extensions")
                  ? extensions(option.value())
                  : Value.of(Flags.isTrue(new Assignment(key, option.value(), line.at()))));
        }
      }
    }
    fields.dropOverridden();
    return fields.list().isEmpty() ? null : new Value.Table(fields.list());
  }

  private @Nullable Value extensions(String names) {
    List<String> spelled = new ArrayList<>();
    for (String name : QuotedWords.split(names)) {
      String known = name;
      for (String extension : BLACKFRIDAY_EXTENSIONS) {
        known =
            extension.equalsIgnoreCase(name)
                    && options.settings().get(FrontMatterSettings.FORMAT)
                        == FrontMatterSettings.Format.YAML
                ? extension
                : known;
      }
      spelled.add(known);
    }
    return Value.ofAll(spelled);
  }
}
