package dev.oxhugo.migrate.trial;

import dev.oxhugo.export.RenderedPost;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.compare.PageChange;
import dev.oxhugo.page.Page;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a post gives under some settings, beside the page that it has now. */
public final class Comparison {
  /** The entries that say who published a post, and when. */
  private static final List<String> IDENTITY =
      List.of("author", "date", "publishDate", "expiryDate", "lastmod", "creator", "draft");

  // Costs, in the order of what matters: that the page is found, exported, dated and the same.
  static final double NO_PAGE = 12;
  private static final double FAILURE = 10;
  private static final double OTHER_IDENTITY = 3;
  private static final double OTHER_ENTRY = 0.5;
  private static final double ADDED_LASTMOD = 0.3;
  private static final double MISSING_INPUT = 0.01;

  private static final Pattern RANDOM_ANCHOR = Pattern.compile("org[0-9a-f]{7}");
  private static final Set<ProblemKind> MISSING_INPUTS =
      Set.of(ProblemKind.MISSING_IMAGE, ProblemKind.MISSING_BIBLIOGRAPHY, ProblemKind.SETUP_FILE);

  private final RenderedPost rendered;
  private final @Nullable Path file;
  private final @Nullable WrittenPage old;
  private final @Nullable WrittenPage fresh;
  private final boolean automaticLastmod;
  private final List<String> lost = new ArrayList<>();
  private final List<String> gained = new ArrayList<>();

  Comparison(RenderedPost rendered, @Nullable Path file, @Nullable WrittenPage old) {
    Page page = rendered.page();
    this.rendered = rendered;
    this.file = file;
    this.old = old;
    this.fresh = page == null ? null : new WrittenPage(page.text());
    this.automaticLastmod = page != null && page.automaticLastmod() != null;
    if (old != null && fresh != null && !keepsItsBytes()) {
      List<String> before = compared(old).lines();
      List<String> after = compared(fresh).lines();
      List<String> onlyBefore = withoutRandomAnchors(PageChange.without(before, after));
      List<String> onlyAfter = withoutRandomAnchors(PageChange.without(after, before));
      lost.addAll(PageChange.without(onlyBefore, onlyAfter));
      gained.addAll(PageChange.without(onlyAfter, onlyBefore));
    }
  }

  private static List<String> withoutRandomAnchors(List<String> lines) {
    return lines.stream().map(line -> RANDOM_ANCHOR.matcher(line).replaceAll("org")).toList();
  }

  public RenderedPost rendered() {
    return rendered;
  }

  public Post post() {
    return rendered.post();
  }

  public Path source() {
    return post().file().path();
  }

  /** The Org text of the post, before anything is expanded. */
  public String orgText() {
    return post().span().text();
  }

  /** Names the post across trials. */
  String key() {
    return key(post());
  }

  static String key(Post post) {
    return post.file().path() + ":" + post.span().begin();
  }

  /** Where the page goes; null if it has no place inside the migrated folder. */
  public @Nullable Path file() {
    return file;
  }

  public List<Problem> problems() {
    return rendered.problems();
  }

  public boolean hasProblem(ProblemKind kind) {
    return problems().stream().anyMatch(problem -> problem.kind() == kind);
  }

  /** The setup files and included files that the post uses. */
  public List<Path> inputs() {
    Page page = rendered.page();
    return page != null ? page.inputs() : post().setupFiles();
  }

  /** Whether the text comes from files that a reader refuses, or may do so. */
  public boolean readsBeyond(InputReader reader) {
    return hasProblem(ProblemKind.MISSING_BIBLIOGRAPHY)
        || inputs().stream().anyMatch(input -> !reader.allows(input) && reader.isFile(input));
  }

  /** Whether the export would leave the page alone, as it keeps an automatic lastmod. */
  public boolean keepsItsBytes() {
    return compared(fresh()).text().equals(compared(old()).text());
  }

  private WrittenPage compared(WrittenPage page) {
    return automaticLastmod ? page.withoutLastmod() : page;
  }

  /** What would change for a reader, if this {@link #isPair}. */
  public PageChange change() {
    return new PageChange(compared(old()), compared(fresh()), post().path().site().config());
  }

  public boolean fails() {
    return fresh == null;
  }

  /** The first error, or under {@code keep-on-error} the first warning. */
  public String whyItFails() {
    return Collections.min(
            problems(), Comparator.comparing(each -> each.severity() != Severity.ERROR))
        .message();
  }

  /** Whether a file is in the page's place, even one that has nothing to do with the post. */
  public boolean findsFile() {
    return old != null;
  }

  /** Whether the file in the page's place looks like an export of this post. */
  public boolean hasPage() {
    if (old == null || fresh == null) {
      return old != null;
    }
    String title = old.value("title");
    long written = old.lines().stream().filter(line -> !line.isBlank()).count();
    return (!title.isEmpty() && fresh.value("title").endsWith(title))
        || lost.stream().filter(line -> !line.isBlank()).count() < 0.6 * written;
  }

  /** Whether there are two texts to compare. */
  public boolean isPair() {
    return old != null && fresh != null;
  }

  /** The existing page, if {@link #findsFile}. */
  public WrittenPage old() {
    return Objects.requireNonNull(old);
  }

  /** What the post gives, unless it {@link #fails}. */
  public WrittenPage fresh() {
    return Objects.requireNonNull(fresh);
  }

  /** The lines that only the existing page has. */
  public List<String> lost() {
    return lost;
  }

  /** The lines that only the fresh page has. */
  public List<String> gained() {
    return gained;
  }

  /** Both of those. */
  public Stream<String> differingLines() {
    return Stream.concat(lost.stream(), gained.stream());
  }

  /** Whether two texts differ in more than an automatic lastmod and Org's random anchors. */
  public boolean differs() {
    return !lost.isEmpty() || !gained.isEmpty();
  }

  /** Whether an entry of the front matter would change. An automatic lastmod is kept. */
  public boolean changes(String key) {
    return isPair()
        && !(automaticLastmod && key.equals("lastmod"))
        && !old().field(key).equals(fresh().field(key));
  }

  /** How far the post is from its page: 0 if it gives it again. */
  public double cost() {
    double missing =
        MISSING_INPUT * problems().stream().filter(p -> MISSING_INPUTS.contains(p.kind())).count();
    if (!findsFile()) {
      return NO_PAGE + (fails() ? 1 : missing);
    }
    if (fails()) {
      return FAILURE;
    }
    int lines = lost.size() + gained.size();
    long entries =
        IDENTITY.stream().filter(this::changes).count()
            + (old().isYaml() == fresh().isYaml() ? 0 : 1);
    return missing
        + (lines == 0 ? 0 : 1 + lines / (lines + 10.0))
        + (entries == 0 ? 0 : OTHER_IDENTITY + OTHER_ENTRY * entries)
        + (automaticLastmod && old().field("lastmod").isEmpty() ? ADDED_LASTMOD : 0);
  }
}
