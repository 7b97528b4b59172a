package dev.oxhugo.upkeep;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.util.Groups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs the pages that an export replaced or left behind with those that took their place. */
final class PageMoves {
  /** {@code successor} is null if the page was removed, and no other continues it. */
  record Move(Path oldFile, String oldText, @Nullable PageOutput successor) {}

  private final List<FileResult> files;
  private final Map<String, List<FileResult>> byTitle = new HashMap<>();
  private final Map<String, List<FileResult>> byBody = new HashMap<>();

  private PageMoves(List<FileResult> files) {
    this.files = files;
  }

  /** A page that was only updated is among them if its front matter changed. */
  static List<Move> in(List<FileResult> files) {
    PageMoves pages = new PageMoves(files);
    List<Move> moves = new ArrayList<>();
    for (FileResult file : files) {
      boolean gone = file.status() == Status.STALE || file.status() == Status.REMOVED;
      if (file.kind() != FileResult.Kind.PAGE || (!gone && file.status() != Status.UPDATED)) {
        continue;
      }
      String before = file.textBefore();
      WrittenPage old = before != null ? new WrittenPage(before) : WrittenPage.read(file.file());
      if (old == null) {
        continue;
      }
      PageOutput successor = gone ? pages.successorOf(old) : file.page();
      if (successor == null
          ? file.status() == Status.REMOVED
          : gone || differAtTop(old, successor)) {
        moves.add(new Move(file.file(), old.text(), successor));
      }
    }
    return moves;
  }

  private static boolean differAtTop(WrittenPage old, PageOutput now) {
    return !now.text().regionMatches(0, old.text(), 0, old.text().length() - old.body().length());
  }

  /** The only page with the same text, else the only new one with the same title or text. */
  private @Nullable PageOutput successorOf(WrittenPage old) {
    if (byTitle.isEmpty()) {
      for (FileResult file : files) {
        PageOutput output = file.page();
        if (file.kind() == FileResult.Kind.PAGE
            && output != null
            && file.status() != Status.FAILED) {
          WrittenPage page = new WrittenPage(output.text());
          Groups.of(byTitle, page.value("title")).add(file);
          Groups.of(byBody, page.body()).add(file);
        }
      }
    }
    List<FileResult> titled = byTitle.getOrDefault(old.value("title"), List.of());
    List<FileResult> worded = byBody.getOrDefault(old.body(), List.of());
    List<FileResult> both = new ArrayList<>(titled);
    both.retainAll(worded);
    for (List<FileResult> candidates :
        List.of(
            both,
            created(both),
            created(titled),
            created(old.body().isBlank() ? List.of() : worded))) {
      if (candidates.size() == 1) {
        return candidates.get(0).page();
      }
    }
    return null;
  }

  private static List<FileResult> created(List<FileResult> pages) {
    return pages.stream().filter(page -> page.status() == Status.CREATED).toList();
  }
}
