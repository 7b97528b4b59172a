package dev.oxhugo.watch;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Traces an error that Hugo reports in a page to the Org text that the page was made from. */
public final class HugoErrors {
  private static final Pattern PLACE =
      Pattern.compile("\"([^\"]+\\.md):(\\d{1,9}):(\\d{1,9})\":? ?");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final Map<Path, PageOutput> pages = new ConcurrentHashMap<>();

  public void remember(List<FileResult> files) {
    for (FileResult file : files) {
      PageOutput page = file.page();
      if (page != null && file.kind() == FileResult.Kind.PAGE) {
        pages.put(file.file(), page);
        pages.put(page.file(), page);
      }
    }
  }

  /** Null unless a line of Hugo's output is an error at a place in a page that is remembered. */
  public @Nullable Problem trace(String output) {
    Matcher place = PLACE.matcher(output);
    if (!Strings.lower(output).contains("error") || !place.find()) {
      return null;
    }
    Path file = FileNames.resolve(place.group(1), Path.of(""));
    PageOutput page = file == null ? null : pages.get(file);
    if (page == null) {
      return null;
    }
    List<String> lines = Strings.split(page.text(), '\n');
    int number = Integer.parseInt(place.group(2));
    String line = number < 1 || number > lines.size() ? "" : lines.get(number - 1);
    return Problem.error(
        ProblemKind.HUGO_ERROR,
        likest(line, page.origin()).locate(),
        "Hugo says: " + output.substring(place.end()));
  }

  /** The first line from the post's start on that shares most with a line of its page. */
  private static Position likest(String markdown, Position start) {
    Set<String> wanted = wordsOf(markdown);
    String text = start.source().text();
    Position best = start;
    double most = 0;
    for (int at = start.offset(); at < text.length(); at = Strings.lineEnd(text, at) + 1) {
      Set<String> words = wordsOf(text.substring(at, Strings.lineEnd(text, at)));
      int all = words.size();
      words.retainAll(wanted);
      double likeness = (double) words.size() / (all + wanted.size() + 1);
      if (likeness > most) {
        most = likeness;
        best = new Position(start.source(), at);
      }
    }
    return best;
  }

  private static Set<String> wordsOf(String line) {
    Set<String> words = new HashSet<>(List.of(NO_WORD.split(line, -1)));
    words.remove("");
    return words;
  }
}
