package dev.oxhugo.expand.macro;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.lisp.TimeFormat;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Macro;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Planning;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The macros that Org defines itself. */
final class BuiltInMacros {
  private final ExpansionContext expansion;
  private final Options options;
  private final MacroCounters counters;

  BuiltInMacros(ExpansionContext expansion, Options options, MacroCounters counters) {
    this.expansion = expansion;
    this.options = options;
    this.counters = counters;
  }

  /** Whether a macro of this name gives a keyword's value, whatever {@code #+macro:} says. */
  static boolean yieldsToKeyword(String name, Keywords keywords) {
    return List.of("author", "date", "email", "title").contains(name)
        && keywords.first(Strings.upper(name)) != null;
  }

  /** Null if there is no such macro. */
  @Nullable String value(Macro macro, Entry entry) {
    String first = macro.arguments().isEmpty() ? "" : macro.arguments().get(0);
    String second = macro.arguments().size() < 2 ? "" : Strings.trim(macro.arguments().get(1));
    return switch (macro.name()) {
      case "author", "title", "email" -> keyword(macro.name());
      case "keyword" -> keyword(first);
      case "date" -> date(first, macro);
      case "time" -> TimeFormat.format(first, now());
      case "modification-time" -> TimeFormat.format(first, modified());
      case "input-file" ->
          options.publicPart() == null ? FileNames.name(expansion.file.path()) : "";
      case "n" -> Integer.toString(counters.step(Strings.trim(first), second, macro));
      case "property" ->
          property(Strings.upper(first), second.isEmpty() ? entry : entry(second, macro));
      default -> null;
    };
  }

  private String keyword(String name) {
    String key = Strings.upper(name);
    return Strings.trim(String.join(" ", options.keywordsFor(key).values(key)));
  }

  private String date(String format, Macro macro) {
    Assignment date = options.keywords().first("DATE");
    String value = date == null ? "" : date.value();
    List<Inline> objects =
        OrgParser.parseKeywordValue(
            SplicedSource.generated(value, macro.span().start()), Syntax.STANDARD);
    if (!format.isEmpty()
        && objects.size() == 1
        && objects.get(0) instanceof Timestamp timestamp
        && timestamp.start() != null) {
      return TimeFormat.format(
          format, timestamp.start().toDateTime().atZone(expansion.now.getZone()));
    }
    return value;
  }

  private ZonedDateTime now() {
    expansion.loader.reader().journal().noteUnrepeatable();
    return expansion.now;
  }

  private ZonedDateTime modified() {
    Path file = expansion.file.path();
    long millis = file.toFile().lastModified();
    expansion
        .loader
        .reader()
        .journal()
        .note(DiskQuestion.MODIFICATION_TIME, file, Long.toString(millis));
    ZonedDateTime modified = Instant.ofEpochMilli(millis).atZone(expansion.now.getZone());
    // Never later than "now", so that SOURCE_DATE_EPOCH makes a fresh checkout reproducible.
    return modified.isAfter(now()) ? expansion.now : modified;
  }

  private Entry entry(String search, Macro macro) {
    Node node = expansion.file.index().search(search);
    if (node == null) {
      throw new ProblemException(
          ProblemKind.MACRO,
          macro.span().locate(),
          "the macro `property` finds no heading `" + search + "`");
    }
    return expansion.library.barring(
                new NoteLibrary.Place(expansion.file, node), NoteLibrary.Route.SNIPPET)
            != null
        ? expansion.file.top()
        : expansion.file.entryAt(node.span().begin());
  }

  private String property(String key, Entry entry) {
    Headline headline = entry.headline();
    String special = headline == null ? null : special(key, headline.heading(), entry);
    if (special != null) {
      return special;
    }
    Assignment value = options.inherits(key) ? entry.inherited(key) : entry.property(key);
    return value == null ? "" : value.value();
  }

  private static @Nullable String special(String key, Heading heading, Entry entry) {
    Planning planning = heading.planning();
    return switch (key) {
      case "ITEM" -> heading.rawTitle();
      case "TODO" -> heading.todo();
      case "PRIORITY" -> heading.priority().isEmpty() ? "B" : heading.priority();
      case "TAGS" -> tags(heading.tags());
      case "ALLTAGS" -> tags(entry.allTags());
      case "CLOSED" -> raw(planning == null ? null : planning.closed());
      case "DEADLINE" -> raw(planning == null ? null : planning.deadline());
      case "SCHEDULED" -> raw(planning == null ? null : planning.scheduled());
      default -> null;
    };
  }

  private static String tags(List<String> tags) {
    return tags.isEmpty() ? "" : ":" + String.join(":", tags) + ":";
  }

  private static @Nullable String raw(@Nullable Timestamp timestamp) {
    return timestamp == null ? null : timestamp.raw();
  }
}
