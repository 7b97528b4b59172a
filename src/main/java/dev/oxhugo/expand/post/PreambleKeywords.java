package dev.oxhugo.expand.post;

import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.file.KeywordAwareParser;
import dev.oxhugo.expand.include.IncludeExpander;
import dev.oxhugo.expand.macro.MacroCounters;
import dev.oxhugo.expand.macro.MacroExpander;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Hugo keywords that ox-hugo misses: those that an include or a macro above the first
 * heading brings in, and those in the file's property drawer. A keyword of the file itself wins.
 */
final class PreambleKeywords {
  private static final List<String> PATHS =
      List.of("HUGO_BASE_DIR", "HUGO_BUNDLE", "HUGO_SECTION", "EXPORT_FILE_NAME");

  private final FileContext context;
  private final OrgFile file;
  private final Options options;

  PreambleKeywords(FileContext context, Options options) {
    this.context = context;
    this.file = context.file();
    this.options = options;
  }

  /** The file's keywords with the missing ones, or null if none is missing. */
  @Nullable Keywords complete(List<Assignment> macros, List<Path> dependencies) {
    List<Assignment> added = new ArrayList<>();
    for (NodeProperty property : file.document().properties()) {
      String key = Strings.upper(property.key());
      addIfMissing(
          new Assignment(
              key.startsWith("EXPORT_") ? key.substring("EXPORT_".length()) : key,
              property.value(),
              property.span().start()),
          added);
    }
    Section section = file.document().section();
    if (section == null || !needsExpanding(section)) {
      return added.isEmpty() ? null : file.keywords().followedBy(added);
    }
    ExpansionContext expansion = context.isolatedExpansion();
    try {
      Region region = new Region(section.span(), List.of(section), file.top());
      region =
          borrow(
              new IncludeExpander(expansion, new ExportRules(options, file.top()), file.top())
                  .expand(region),
              region,
              expansion,
              macros,
              added);
      MacroExpander expander = new MacroExpander(expansion, options, new MacroCounters(), macros);
      borrow(expander.expand(region), region, expansion, macros, added);
      return withPathsExpanded(file.keywords().followedBy(added), expander);
    } catch (ProblemException reportedByThePostThatExportsIt) {
      return file.keywords().followedBy(added);
    } finally {
      dependencies.addAll(expansion.dependencies);
    }
  }

  private Keywords withPathsExpanded(Keywords keywords, MacroExpander expander) {
    if (!hasMacroInPath(keywords)) {
      return keywords;
    }
    List<Assignment> all = new ArrayList<>();
    for (Assignment line : keywords.all()) {
      String value =
          PATHS.contains(line.name()) ? expander.expandValue(line, file.top()) : line.value();
      all.add(new Assignment(line.name(), value, line.at()));
    }
    return new Keywords(all);
  }

  private static boolean hasMacroInPath(Keywords keywords) {
    for (String name : PATHS) {
      for (String value : keywords.values(name)) {
        if (value.contains("{{{")) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean needsExpanding(Section section) {
    try {
      ExpansionNeeds marks =
          ExpansionNeeds.in(new Region(section.span(), List.of(section), file.top()));
      return marks.includes || marks.macros || hasMacroInPath(file.keywords());
    } catch (ProblemException reportedWithTheFile) {
      return false;
    }
  }

  private Region borrow(
      @Nullable Source expanded,
      Region before,
      ExpansionContext expansion,
      List<Assignment> macros,
      List<Assignment> added) {
    if (expanded == null) {
      return before;
    }
    Document document = OrgParser.parse(expanded, file.syntax());
    Keywords known = new Keywords(List.copyOf(added));
    for (Assignment keyword :
        expansion
            .loader
            .parser()
            .withSetupFiles(
                KeywordAwareParser.broughtKeywords(document),
                file.baseSettings(),
                new ArrayList<>(),
                expansion.problems)
            .all()) {
      if (keyword.name().equals("MACRO")) {
        macros.add(keyword);
      } else if (known.first(keyword.name()) == null) {
        addIfMissing(keyword, added);
      }
    }
    return Region.of(document, file.top());
  }

  private void addIfMissing(Assignment keyword, List<Assignment> added) {
    if (keyword.name().startsWith("HUGO_")
        && !keyword.name().endsWith("+")
        && !keyword.value().equals("nil")
        && file.keywords().first(keyword.name()) == null) {
      added.add(keyword);
    }
  }
}
