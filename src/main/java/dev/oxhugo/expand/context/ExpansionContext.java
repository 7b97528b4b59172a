package dev.oxhugo.expand.context;

import dev.oxhugo.expand.CodeResults;
import dev.oxhugo.expand.ExpansionBudget;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.ResultLibrary;
import dev.oxhugo.expand.file.FileLoader;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What the steps of one post's expansion share. */
public final class ExpansionContext {
  public final OrgFile file;
  public final FileLoader loader;
  public final NoteLibrary library;
  public final ResultLibrary results;
  public final ZonedDateTime now;
  public final ExpansionBudget budget;
  public final Problems problems;
  public final Set<Path> dependencies = new LinkedHashSet<>();

  /** Is filled as blocks are met. */
  public final CodeResults code = new CodeResults(new ArrayList<>(), new HashMap<>());

  /** The kept results for noweb references such as {@code name(x=1)}. */
  public final Map<String, String> nowebResults = new HashMap<>();

  public ExpansionContext(
      OrgFile file,
      FileLoader loader,
      NoteLibrary library,
      ResultLibrary results,
      ZonedDateTime now,
      int length,
      Problems problems) {
    this.file = file;
    this.loader = loader;
    this.library = library;
    this.results = results;
    this.now = now;
    this.budget = new ExpansionBudget(length);
    this.problems = problems;
  }
}
