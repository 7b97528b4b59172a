package dev.oxhugo.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes one file of the model as Org text. */
final class OrgWriter {
  private static final List<String> SLIPS =
      List.of("%s :noexport:to-do:", "%s\u00a0:private:", "COMMENT\u00a0%s", "%s :NoExport:");

  private final Sources sources;
  private final OrgFile file;
  private final List<String> lines = new ArrayList<>();

  OrgWriter(Sources sources, OrgFile file) {
    this.sources = sources;
    this.file = file;
    writeTop(file.top);
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  /** The number of the line that holds an entry's first text. */
  int lineOf(Entry entry) {
    return lines.indexOf(entry.text) + 1;
  }

  static List<String> tagsOf(Entry entry) {
    return Stream.of(entry.hasPublishTag ? "public" : "", entry.mark.tag)
        .filter(tag -> !tag.isEmpty())
        .toList();
  }

  private static String tagGroup(Entry entry) {
    return tagsOf(entry).isEmpty() ? "" : " :" + String.join(":", tagsOf(entry)) + ":";
  }

  private void add(String text) {
    text.lines().forEach(lines::add);
  }

  private void writeTop(Entry top) {
    if (top.isPost()) {
      add(":PROPERTIES:\n:ID: " + top.id() + "\n:END:");
    }
    add("#+title: " + top.title);
    if (!file.isDenote && !tagsOf(top).isEmpty()) {
      add("#+filetags:" + tagGroup(top));
    }
    if (top.mark == Entry.Mark.HUGO_TAGS) {
      add("#+hugo_tags: noexport");
    }
    for (OrgFile.Rule rule : file.rules) {
      add(rule.line.replace("%s", pathTo(Sources.SETUP_FILE)));
    }
    options(top).forEach((key, value) -> add("#+" + key + ": " + value));
    writeBody(top, 0);
  }

  private void writeHeading(Entry entry, int level) {
    add("*".repeat(level) + " " + headline(entry));
    add(":PROPERTIES:\n:ID: %1$s\n:CUSTOM_ID: %1$s".formatted(entry.id()));
    options(entry)
        .forEach(
            (key, value) ->
                add(
                    ":EXPORT_"
                        + key.replace("export_", "").toUpperCase(Locale.ROOT)
                        + ": "
                        + value));
    add(":END:");
    writeBody(entry, level);
  }

  private static String headline(Entry entry) {
    String keyword =
        switch (entry.state) {
          case TODO, DONE -> entry.state + " ";
          case SETUP_KEYWORD -> "DRAFT ";
          default -> "";
        };
    return switch (entry.mark) {
      case SLIP -> SLIPS.get(entry.number % SLIPS.size()).formatted(entry.title);
      case COMMENT -> "COMMENT " + entry.title + tagGroup(entry);
      default -> keyword + entry.title + tagGroup(entry);
    };
  }

  /** A post's options, by the name of their keyword. */
  private Map<String, String> options(Entry entry) {
    Map<String, String> options = new TreeMap<>();
    if (!entry.isPost()) {
      return options;
    }
    if (entry.layout == Entry.Layout.BUNDLE) {
      options.putAll(Map.of("export_file_name", "index", "hugo_bundle", entry.name));
    } else if (entry.layout == Entry.Layout.BRANCH) {
      options.putAll(Map.of("export_file_name", "_index", "hugo_section", entry.id()));
    } else if (entry.isHeading()) {
      options.put("export_file_name", entry.name);
    }
    switch (entry.state) {
      case DRAFT -> options.put("hugo_draft", "true");
      case FUTURE -> options.put(entry.number % 2 == 0 ? "date" : "hugo_publishdate", "2999-01-01");
      case EXPIRED -> options.put("hugo_expirydate", "2001-01-01");
      default -> {}
    }
    for (Piece piece : entry.pieces) {
      if (piece instanceof Piece.LinkTitle title) {
        options.put("hugo_linktitle", "[[" + address(title.note(), true) + "]]");
      }
    }
    return options;
  }

  private void writeBody(Entry entry, int level) {
    add(entry.text);
    for (Piece piece : entry.pieces) {
      add("\n" + textOf(piece));
    }
    for (Entry child : entry.children) {
      writeHeading(child, level + 1);
    }
  }

  private String textOf(Piece piece) {
    if (piece instanceof Piece.Picture picture) {
      return "[[file:" + pathTo(picture.image().path()) + "]]";
    } else if (piece instanceof Piece.Drawer drawer) {
      return ":NOTES:\n" + drawer.word() + "\n:END:";
    } else if (piece instanceof Piece.Aside aside) {
      return aside.form().formatted(aside.word());
    } else if (piece instanceof Piece.Code code) {
      return "#+name: " + code.name() + "\n#+begin_src sh\necho " + code.word() + "\n#+end_src";
    } else if (piece instanceof Piece.Noweb noweb) {
      return "#+begin_src sh :noweb yes\n<<" + noweb.block().name() + ">>\n#+end_src";
    } else if (piece instanceof Piece.Link link) {
      return "[[" + address(link.target(), link.byFile()) + (link.described() ? "][see]]" : "]]");
    } else if (piece instanceof Piece.Transclusion use) {
      return "#+transclude: [[" + address(use.target(), use.byFile()) + "]]";
    } else if (piece instanceof Piece.Include include) {
      return "#+include: \"" + placeOf(include.section()) + "\" :only-contents t";
    }
    return piece instanceof Piece.BrokenLink ? "[[nowhere]]" : "";
  }

  private String address(Entry target, boolean byFile) {
    return byFile ? "file:" + placeOf(target) : "id:" + target.id();
  }

  private String placeOf(Entry target) {
    return pathTo(sources.fileOf(target).path()) + (target.isHeading() ? "::#" + target.id() : "");
  }

  private String pathTo(String path) {
    return Path.of(file.path()).getParent().relativize(Path.of(path)).toString().replace('\\', '/');
  }
}
