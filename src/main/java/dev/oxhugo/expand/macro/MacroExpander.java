package dev.oxhugo.expand.macro;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExpansionBudget;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.lisp.EvaluationException;
import dev.oxhugo.lisp.MacroEvaluator;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Macro;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Source;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Expands macro calls to the Org text that they stand for. */
public final class MacroExpander {
  /** Each suggestion costs a look at every definition. */
  private static final int MOST_SUGGESTIONS = 20;

  private final ExpansionContext expansion;
  private final Options options;
  private final BuiltInMacros builtIn;
  private final Map<String, String> configured = new HashMap<>();
  private final Keywords borrowed;
  private int suggestions;

  /** Why calls were left in the text, to be reported if they turn out to be exported. */
  private final Map<String, String> failures = new HashMap<>();

  public MacroExpander(
      ExpansionContext expansion,
      Options options,
      MacroCounters counters,
      List<Assignment> borrowed) {
    this.expansion = expansion;
    this.options = options;
    this.builtIn = new BuiltInMacros(expansion, options, counters);
    for (Map.Entry<String, String> macro : options.settings().get(OrgSettings.MACROS).entrySet()) {
      configured.put(Strings.lower(macro.getKey()), macro.getValue());
    }
    this.borrowed = new Keywords(List.copyOf(borrowed));
  }

  /** The region with its macros expanded, or null if nothing changed. */
  public @Nullable Source expand(Region region) {
    Edits edits = edits(region, 0);
    return edits.isEmpty() ? null : edits.apply();
  }

  /** Expands the macros in the value of a keyword, and reports those that fail. */
  public String expandValue(Assignment value, Entry entry) {
    if (!value.value().contains("{{{")) {
      return value.value();
    }
    Source source = SplicedSource.generated(value.value(), value.at());
    Span span = new Span(source, 0, source.text().length());
    Paragraph line =
        new Paragraph(
            span, Affiliated.NONE, OrgParser.parseKeywordValue(source, expansion.file.syntax()));
    Source expanded = edits(new Region(span, List.of(line), entry), 0).apply();
    reportFailures(OrgParser.parseKeywordValue(expanded, expansion.file.syntax()));
    return expanded.text();
  }

  public void reportFailures(List<? extends Node> exported) {
    if (!failures.isEmpty()) {
      for (Macro macro : Nodes.collect(exported, Macro.class)) {
        expansion.problems.error(
            ProblemKind.MACRO,
            macro.span().locate(),
            failures.getOrDefault(
                macro.name(), "the macro `" + macro.name() + "` cannot be expanded here"));
      }
    }
  }

  private Edits edits(Region region, int depth) {
    Edits edits = new Edits(region.span());
    region.visit(
        (entry, node) -> {
          if (node instanceof Macro macro
              && (!macro.name().equals("results") || definition("results") != null)) {
            try {
              edits.replace(
                  macro.span().begin(),
                  macro.span().end() - macro.postBlank(),
                  expansion(macro, entry, depth));
            } catch (ProblemException failure) {
              if (depth > 0 || expansion.budget.isSpent()) {
                throw failure;
              }
              failures.put(macro.name(), failure.problem().message());
            }
          }
        });
    return edits;
  }

  private String expansion(Macro macro, Entry entry, int depth) {
    if (depth > ExpansionBudget.MOST_DEPTH) {
      throw new ProblemException(
          ProblemKind.MACRO,
          macro.span().locate(),
          "the macro `" + macro.name() + "` expands to itself; break the cycle");
    }
    String text = once(macro, entry);
    expansion.budget.spend(text.length(), macro.span().start());
    if (!text.contains("{{{")) {
      return text;
    }
    Document inner =
        OrgParser.parse(
            SplicedSource.generated(text, macro.span().start()), expansion.file.syntax());
    return edits(Region.of(inner, entry), depth + 1).apply().text();
  }

  private String once(Macro macro, Entry entry) {
    String definition = definition(macro.name());
    if (definition == null) {
      String value = builtIn.value(macro, entry);
      if (value != null) {
        return value;
      }
      String nearest =
          suggestions++ < MOST_SUGGESTIONS ? Suggestions.nearest(macro.name(), names()) : null;
      throw new ProblemException(
          ProblemKind.MACRO,
          macro.span().locate(),
          "the macro `"
              + macro.name()
              + "` is not defined; "
              + (nearest != null
                  ? "did you mean `" + nearest + "`?"
                  : "add a #+macro: line, or define it under [macros] in oxhugo.toml"));
    }
    if (!MacroEvaluator.isEval(definition)) {
      return substitute(definition, macro);
    }
    if (definition.contains("time")) { // As in current-time and format-time-string.
      expansion.loader.reader().journal().noteUnrepeatable();
    }
    try {
      return MacroEvaluator.evaluate(definition, macro.arguments(), expansion.now);
    } catch (EvaluationException unsupported) {
      throw new ProblemException(
          ProblemKind.MACRO,
          macro.span().locate(),
          "cannot evaluate the macro `"
              + macro.name()
              + "`: "
              + unsupported.getMessage()
              + "; define it as text under [macros] in oxhugo.toml");
    }
  }

  private String substitute(String template, Macro macro) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int dollar = template.indexOf('$');
        dollar >= 0;
        dollar = template.indexOf('$', dollar + 1)) {
      int end = Strings.skipDigits(template, dollar + 1);
      if (end > dollar + 1) {
        int index = Math.max(0, Strings.leadingNumber(template, dollar + 1) - 1);
        String argument = index < macro.arguments().size() ? macro.arguments().get(index) : "";
        expansion.budget.spend(argument.length(), macro.span().start());
        out.append(template, at, dollar).append(argument);
        at = end;
      }
    }
    return out.append(template, at, template.length()).toString();
  }

  /** The settings come first; of a file's own definitions, the first stands. */
  private @Nullable String definition(String name) {
    String fromSettings = configured.get(name);
    if (fromSettings != null || BuiltInMacros.yieldsToKeyword(name, options.keywords())) {
      return fromSettings;
    }
    List<Assignment> lines = options.keywords().macro(name);
    lines.addAll(borrowed.macro(name));
    return lines.isEmpty() ? null : Strings.trim(lines.get(0).value().substring(name.length()));
  }

  private Set<String> names() {
    Set<String> names = new TreeSet<>(configured.keySet());
    names.addAll(options.keywords().macroNames());
    names.addAll(borrowed.macroNames());
    return names;
  }
}
