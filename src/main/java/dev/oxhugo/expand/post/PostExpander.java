package dev.oxhugo.expand.post;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExclusionSlips;
import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.ParsedText;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.expand.babel.BabelExports;
import dev.oxhugo.expand.babel.BlockResults;
import dev.oxhugo.expand.babel.HiddenCode;
import dev.oxhugo.expand.babel.Noweb;
import dev.oxhugo.expand.babel.TextResults;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.file.KeywordAwareParser;
import dev.oxhugo.expand.include.IncludeExpander;
import dev.oxhugo.expand.macro.MacroCounters;
import dev.oxhugo.expand.macro.MacroExpander;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.expand.subtree.IndentedFootnotes;
import dev.oxhugo.expand.subtree.SubtreeLayout;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.layer.Assignment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Expands one post, step by step. A step that changes text costs a new parse of this post alone.
 */
final class PostExpander {
  private final FileContext context;
  private final OrgFile file;
  private final Entry entry;
  private final Problems problems = new Problems();
  private final Region original;
  private final ExpansionContext expansion;
  private Options options;
  private Syntax syntax;
  private ExportRules rules;
  private @Nullable MacroExpander macros;
  private boolean hasFootnotes;

  PostExpander(FileContext context, Entry entry, Options options, NoteLibrary library) {
    this.context = context;
    this.file = context.file();
    this.entry = entry;
    this.options = options;
    this.syntax = file.syntax();
    this.rules = new ExportRules(options, file.top(), this::isBarredChild);
    this.original = Region.of(file, entry);
    this.expansion =
        context.expansion(library, original.span().end() - original.span().begin(), problems);
  }

  Content content() {
    List<Element> expanded = expand(original, true);
    ExportFilter filter = new ExportFilter(options.settings(), rules);
    List<Element> body = filter.elements(rules.select(expanded));
    new ExclusionSlips(file, options.settings(), problems)
        .checkPost(entry, options, original.span(), body);
    body = IgnoredHeadings.remove(body, options.settings().get(ExportOptions.IGNORE_TAGS));
    Map<String, Node> footnotes =
        hasFootnotes
            ? new UsedFootnotes(
                    expansion,
                    UsedFootnotes.definedIn(expanded, rules),
                    filter,
                    this::expandOutside)
                .in(body)
            : Map.of();
    if (macros != null) {
      macros.reportFailures(body);
      macros.reportFailures(new ArrayList<>(footnotes.values()));
    }
    Map<String, Assignment> dates = new HashMap<>();
    for (String keyword : Content.DATE_KEYWORDS) {
      Assignment date = options.first(keyword);
      if (date != null) {
        dates.put(keyword, new Assignment(date.name(), expandValue(date), date.at()));
      }
    }
    List<Inline> title = title(filter);
    List<Inline> author = author(filter);
    return new Content(
        options,
        body,
        title,
        author,
        dates,
        footnotes,
        List.copyOf(expansion.dependencies),
        expansion.code,
        problems.toList());
  }

  private List<Element> expand(Region start, boolean setsOptions) {
    Region region = start;
    ExpansionNeeds marks = ExpansionNeeds.in(region);
    if (entry.headline() != null && marks.footnotes) {
      region = reparse(IndentedFootnotes.toMargin(region), region, false);
      marks = ExpansionNeeds.in(region);
    }

    if (marks.includes) {
      region =
          reparse(new IncludeExpander(expansion, rules, entry).expand(region), region, setsOptions);
      marks = ExpansionNeeds.in(region);
    }
    if (marks.macros) {
      region = reparse(macros().expand(region), region, setsOptions);
      marks = ExpansionNeeds.in(region);
    }
    boolean babel = options.settings().get(OrgSettings.USE_BABEL);
    Source withResults =
        babel && marks.code
            ? BlockResults.splice(region, expansion, noweb(region), options, this::exported)
            : null;
    if (withResults != null) {
      region = reparse(withResults, region, false);
      marks = ExpansionNeeds.in(region);
    }
    if (babel && (marks.macros || marks.orgBlocks)) {
      region = reparse(TextResults.expand(region, noweb(region)), region, false);
      marks = ExpansionNeeds.in(region);
    }
    hasFootnotes |= marks.footnotes;
    return babel && marks.code ? withBabelExports(region) : laidOut(region);
  }

  /** Whether a heading in the post's own text starts a post that is less visible than this one. */
  private boolean isBarredChild(Headline headline) {
    Heading heading = headline.heading();
    if (heading.property("EXPORT_FILE_NAME") == null && heading.property("ID") == null) {
      return false;
    }
    Position written = SplicedSource.written(headline.span().source(), headline.span().begin());
    Headline own =
        written == null || written.source() != file.source()
            ? null
            : file.entryAt(written.offset()).headline();
    Visibility barred =
        own == null
            ? null
            : expansion.library.barring(new NoteLibrary.Place(file, own), NoteLibrary.Route.COPY);
    // A slip is left in, so that it fails this post too.
    return barred != null && barred.reason() != Visibility.Reason.SLIP;
  }

  /** Those of some elements that will reach the page. */
  private List<Element> exported(List<Element> elements) {
    return new ExportFilter(options.settings(), rules).elements(rules.select(elements));
  }

  private List<Element> withBabelExports(Region region) {
    Noweb noweb = noweb(region);
    HiddenCode hidden = new HiddenCode(region.span(), entry.headline() != null);
    BabelExports exports = new BabelExports(noweb, region.entry(), hidden);
    List<Element> shown = exports.elements(laidOut(region));
    for (BabelExports.Slip slip : exports.slips()) {
      if (rules.reaches(slip.entry(), entry)) {
        problems.add(slip.problem());
      }
    }
    Source rest = hidden.rest();
    return rest == null
        ? shown
        : new BabelExports(noweb, region.entry(), null)
            .elements(laidOut(reparse(rest, region, false)));
  }

  private List<Element> laidOut(Region region) {
    return entry.headline() == null
        ? region.elements()
        : new SubtreeLayout(original.span()).elements(region.elements());
  }

  private Region reparse(@Nullable Source changed, Region before, boolean setsOptions) {
    if (changed == null) {
      return before;
    }
    Document document = OrgParser.parse(changed, syntax);
    if (setsOptions && takeKeywords(document) && entry.headline() == null) {
      ParsedText analysis = expansion.loader.parser().parse(changed, file.baseSettings(), problems);
      syntax = analysis.syntax();
      document = analysis.document();
    }
    return Region.of(document, before.entry());
  }

  /** Adds the keywords that a step brought in to the post's options, and says if there were any. */
  private boolean takeKeywords(Document document) {
    List<Keyword> brought = KeywordAwareParser.broughtKeywords(document);
    if (brought.isEmpty()) {
      return false;
    }
    List<Path> setupFiles = new ArrayList<>();
    List<Assignment> all =
        entry.headline() == null
            ? new ArrayList<>()
            : new ArrayList<>(context.options().keywords().all());
    all.addAll(
        expansion
            .loader
            .parser()
            .withSetupFiles(
                entry.headline() == null ? KeywordAwareParser.ownKeywords(document) : brought,
                file.baseSettings(),
                setupFiles,
                problems)
            .all());
    Keywords present = new Keywords(List.copyOf(all));
    for (Assignment keyword : context.options().keywords().all()) {
      if (present.first(keyword.name()) == null) {
        all.add(keyword);
      }
    }
    expansion.dependencies.addAll(setupFiles);
    Options ofFile = Options.ofFile(file, new Keywords(all), problems);
    Assignment language = options.property("LANGUAGE");
    options =
        entry.headline() == null
            ? ofFile
            : ofFile.forSubtree(entry, problems).limitedTo(options.publicPart());
    options = options.withLanguage(language);
    rules = new ExportRules(options, file.top(), this::isBarredChild);
    return true;
  }

  private MacroExpander macros() {
    if (macros == null) {
      MacroCounters counters =
          entry.headline() == null
              ? new MacroCounters()
              : new MacroCounters(context::counters, original.span().locate().line());
      macros = new MacroExpander(expansion, options, counters, context.borrowedMacros());
    }
    return macros;
  }

  private Noweb noweb(Region region) {
    return new Noweb(expansion, region, options.settings(), context::nowebReferences);
  }

  /** A definition outside the post is expanded where it stands. */
  private List<Element> expandOutside(FootnoteDefinition definition) {
    return expand(
        new Region(definition.span(), List.of(definition), file.entryAt(definition.span().begin())),
        false);
  }

  private @Nullable List<Inline> title(ExportFilter filter) {
    Headline headline = entry.headline();
    Assignment title = headline == null ? options.joined("TITLE", " ") : options.property("TITLE");
    if (title == null && headline != null && !headline.heading().rawTitle().isEmpty()) {
      title = new Assignment("TITLE", headline.heading().rawTitle(), headline.span().start());
    } else if (title == null) {
      title = options.joined("TITLE", " ");
    }
    return title == null || title.value().isEmpty() ? null : parse(title, filter);
  }

  /** As in ox-hugo, markup counts in the property but not in the keyword. */
  private List<Inline> author(ExportFilter filter) {
    Position at = options.settings().origin(FrontMatterSettings.AUTHOR).at();
    Assignment author =
        new Assignment(
            "AUTHOR",
            options.settings().get(FrontMatterSettings.AUTHOR),
            at != null ? at : original.span().start());
    return options.property("AUTHOR") != null
        ? parse(author, filter)
        : List.of(new Text(original.span(), expandValue(author)));
  }

  private String expandValue(Assignment value) {
    return value.value().contains("{{{") ? macros().expandValue(value, entry) : value.value();
  }

  private List<Inline> parse(Assignment value, ExportFilter filter) {
    String text = expandValue(value);
    return text.isEmpty()
        ? List.of()
        : filter.objects(
            OrgParser.parseKeywordValue(SplicedSource.generated(text, value.at()), syntax));
  }
}
