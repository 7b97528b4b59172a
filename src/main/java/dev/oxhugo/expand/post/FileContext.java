package dev.oxhugo.expand.post;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.HugoKeywordCheck;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.LooseLine;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.ResultLibrary;
import dev.oxhugo.expand.babel.MathJobs;
import dev.oxhugo.expand.babel.Noweb;
import dev.oxhugo.expand.babel.ResultLinkCheck;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.file.FileLoader;
import dev.oxhugo.expand.macro.MacroCounters;
import dev.oxhugo.expand.macro.MacroExpander;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An Org file with the options that hold for all its posts. Safe for many threads. */
public final class FileContext {
  private final OrgFile file;
  private final FileLoader loader;
  private final ResultLibrary results;
  private final ZonedDateTime now;
  private final Problems problems = new Problems();
  private final List<Assignment> borrowedMacros = new ArrayList<>();
  private final List<Path> dependencies = new ArrayList<>();
  private final Options options;
  private final Once<MacroCounters> counters = new Once<>();
  private final Once<Map<String, List<SrcBlock>>> nowebReferences = new Once<>();

  public FileContext(OrgFile file, FileLoader loader, ResultLibrary results, ZonedDateTime now) {
    this.file = file;
    this.loader = loader;
    this.results = results;
    this.now = now;
    problems.addAll(file.problems());
    dependencies.addAll(file.setupFiles());
    Options own = Options.ofFile(file, file.keywords(), problems);
    Keywords completed = new PreambleKeywords(this, own).complete(borrowedMacros, dependencies);
    options = completed == null ? own : Options.ofFile(file, completed, problems);
    for (String name : options.keywords().names()) {
      if (name.startsWith("HUGO_")) {
        HugoKeywordCheck.warnOfUnknown(options.keywords().all(name), "#+", problems);
      }
    }
    for (LooseLine line : file.looseLines()) {
      line.warnIfIgnored(options.keywords(), problems);
    }
  }

  public OrgFile file() {
    return file;
  }

  public Options options() {
    return options;
  }

  /** What is wrong with the file as a whole. */
  public List<Problem> problems() {
    return problems.toList();
  }

  /** The other files that its options come from. */
  public List<Path> dependencies() {
    return dependencies;
  }

  /** Expands one post: the whole file if {@code entry} is its top, else that subtree. */
  public Content expand(Entry entry, Options postOptions, NoteLibrary library) {
    Content content = new PostExpander(this, entry, postOptions, library).content();
    ResultStore store =
        content.code().jobs().isEmpty() ? null : results.resultsFor(file, content.settings());
    if (store != null) {
      ResultLinkCheck.check(content, file.folder(), store.site(), loader.reader());
    }
    if (content.settings().get(ExportOptions.WITH_LATEX).isImages()) {
      MathJobs.addTo(content, file);
    }
    return content;
  }

  /** Expands the macros in one option of a post, without reading its text or other files. */
  public Assignment expandValue(Assignment option, Entry entry, Options postOptions) {
    String value =
        new MacroExpander(isolatedExpansion(), postOptions, new MacroCounters(), borrowedMacros)
            .expandValue(option, entry);
    return new Assignment(option.name(), value, option.at());
  }

  ExpansionContext expansion(NoteLibrary library, int length, Problems found) {
    return new ExpansionContext(file, loader, library, results, now, length, found);
  }

  /** An expansion for reading the file's own setup, which must not wait for other files' posts. */
  ExpansionContext isolatedExpansion() {
    return expansion(new UnreadNotes(file), 0, new Problems());
  }

  List<Assignment> borrowedMacros() {
    return borrowedMacros;
  }

  Map<String, List<SrcBlock>> nowebReferences() {
    return nowebReferences.get(() -> Noweb.references(file));
  }

  /** The counters after a run through the whole file. */
  MacroCounters counters() {
    return counters.get(
        () -> {
          MacroCounters all = new MacroCounters();
          new MacroExpander(
                  expansion(new UnreadNotes(file), file.source().text().length(), new Problems()),
                  options,
                  all,
                  borrowedMacros)
              .expand(Region.of(file, file.top()));
          return all;
        });
  }
}
