package dev.oxhugo.settings.layer;

import dev.oxhugo.lisp.LispReader;
import dev.oxhugo.lisp.LispSyntaxException;
import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.SettingCatalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The entries of a {@code .dir-locals.el} that apply to Org files and name a setting. */
public final class DirLocalsLayer {
  /** Every mode, then those that Org mode derives from, then itself: later ones win. */
  private static final List<String> MODES = List.of("nil", "text-mode", "outline-mode", "org-mode");

  /**
   * One variable.
   *
   * @param prefix what a file's path, from the folder of the .dir-locals.el, must start with
   * @param subfolders whether it applies below that folder too
   */
  private record Entry(
      String prefix, int mode, boolean subfolders, String variable, Sexp value, Position at)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int byFolder = Integer.compare(prefix.length(), other.prefix.length());
      return byFolder != 0 ? byFolder : Integer.compare(mode, other.mode);
    }
  }

  private final Path folder;
  private final List<Entry> entries = new ArrayList<>();

  public DirLocalsLayer(Path folder, List<FileSource> files, Problems problems) {
    this.folder = folder;
    for (FileSource file : files) {
      LispReader reader = new LispReader(file.text(), 0);
      try {
        while (reader.hasNext()) {
          collect(reader.read(), "", file, reader);
        }
      } catch (LispSyntaxException syntax) {
        problems.warning(
            ProblemKind.CONFIG_SYNTAX,
            file.locate(syntax.offset()),
            syntax.getMessage() + ", so these variables were ignored; correct the Lisp");
      }
    }
    // Trying each value now reports a bad one once, not for every Org file.
    VariableLayer trial = new VariableLayer(folder, problems, new ArrayList<>());
    for (Entry entry : entries) {
      trial.set(entry.variable(), entry.value(), entry.at());
    }
    Collections.sort(entries);
  }

  private void collect(Sexp sections, String prefix, FileSource file, LispReader reader) {
    for (Sexp section : sections.items()) {
      if (section.car() instanceof Sexp.Str subfolder) {
        collect(section.cdr(), subfolder.value(), file, reader);
      } else if (section.car() instanceof Sexp.Symbol mode && MODES.contains(mode.name())) {
        List<Sexp> pairs = section.cdr().items();
        boolean subfolders = true;
        for (Sexp pair : pairs) {
          subfolders &= !(pair.car().isSymbol("subdirs") && pair.cdr().isNil());
        }
        for (Sexp pair : pairs) {
          String variable = pair.car().princ();
          if (SettingCatalog.byVariable(variable) != null) {
            Position at = new Position(file, reader.offsetOf(pair));
            entries.add(
                new Entry(
                    prefix, MODES.indexOf(mode.name()), subfolders, variable, pair.cdr(), at));
          }
        }
      }
    }
  }

  /** The settings for a file of the given folder; an empty name stands for any file there. */
  public List<Binding<?>> bindings(Path fileFolder, String fileName) {
    List<Binding<?>> bindings = new ArrayList<>();
    Problems alreadyReported = new Problems();
    VariableLayer layer = new VariableLayer(fileFolder, alreadyReported, bindings);
    String path = pathTo(fileFolder);
    boolean below = !path.isEmpty();
    String relative = path + fileName;
    for (Entry entry : entries) {
      if (relative.startsWith(entry.prefix()) && (entry.subfolders() || !below)) {
        layer.set(entry.variable(), entry.value(), entry.at());
      }
    }
    return bindings;
  }

  /** Whether an entry is for only some of a folder's files, by the start of their names. */
  public boolean tellsFilesApart(Path fileFolder) {
    String path = pathTo(fileFolder);
    for (Entry entry : entries) {
      if (entry.prefix().length() > path.length()
          && entry.prefix().startsWith(path)
          && entry.prefix().indexOf('/', path.length()) < 0) {
        return true;
      }
    }
    return false;
  }

  private String pathTo(Path fileFolder) {
    StringBuilder path = new StringBuilder();
    for (int index = folder.getNameCount(); index < fileFolder.getNameCount(); index++) {
      path.append(fileFolder.getName(index)).append('/');
    }
    return path.toString();
  }
}
