package dev.oxhugo.upkeep;

import dev.oxhugo.hugo.ContentFile;
import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.hugo.PageOnDisk;
import dev.oxhugo.hugo.PlannedContent;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.update.EarlierExports;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.Site;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * An export may leave old pages that refer to one which is gone, and Hugo stops at such a
 * reference. They cannot be rendered again, so the link is turned into its text where it stands.
 */
final class DeadLinks {
  private static final String OPENING = "{{< relref ";
  private static final String CLOSING = " >}}";

  /** Tells whether Hugo stops at a reference. The language is "" if the reference names none. */
  interface Judge {
    boolean isDead(String ref, String language);
  }

  private DeadLinks() {}

  /** The pages that must change, now that the files of a run are on disk. */
  static List<PageOutput> mend(
      SourceSet sources,
      List<? extends Rendering> rendered,
      List<FileResult> files,
      List<PageMoves.Move> moves) {
    Project project = sources.project();
    Set<Path> left = new HashSet<>();
    for (Rendering each : rendered) {
      Path page = each.page() == null ? each.post().pageFileIfAny() : null;
      if (page != null) {
        left.add(project.disk().real(page));
      }
    }
    Map<Path, PageOutput> written = new HashMap<>();
    boolean refused = false;
    for (FileResult file : files) {
      PageOutput page = file.page();
      refused |= file.status() == Status.FAILED;
      if (file.status() == Status.STALE || file.status() == Status.FAILED) {
        left.add(file.file());
      } else if (page != null && file.kind() == FileResult.Kind.PAGE) {
        written.put(file.file(), page);
      }
    }
    List<PageOutput> mended = new ArrayList<>();
    if (left.isEmpty() && moves.isEmpty() && sources.unreadable().isEmpty()) {
      return mended;
    }
    for (Path folder : sources.sites()) {
      HugoSite hugo = asOnDisk(sources, project.site(folder));
      boolean lostPage = !sources.unreadable().isEmpty() || losesPage(hugo, moves);
      // New pages have counted on one that could not be written.
      Map<Path, PageOutput> suspects = new TreeMap<>(refused ? written : Map.of());
      for (EarlierExports.Written page : sources.history().pagesOf(folder)) {
        boolean suspect =
            !written.containsKey(page.file()) && (lostPage || left.contains(page.file()));
        WrittenPage old = suspect ? WrittenPage.read(page.file()) : null;
        if (old != null) {
          suspects.put(page.file(), asOutput(page, folder, old.text()));
        }
      }
      suspects.forEach((file, page) -> mend(file, page, hugo, mended));
    }
    return mended;
  }

  private static PageOutput asOutput(EarlierExports.Written page, Path site, String text) {
    Position top = new Position(new FileSource(page.file(), text), 0);
    return new PageOutput(
        site, page.file(), text, page.source(), page.post(), top, List.of(), null);
  }

  /** Pages are no inputs, so they stay out of the run's journal. */
  private static HugoSite asOnDisk(SourceSet sources, Site site) {
    return new HugoSite(
        sources.project().disk().realFolder(site.folder()),
        site.config(),
        sources.pageReader(),
        new Disk(new DiskJournal()),
        sources.project().environment().now().toInstant(),
        PlannedContent.NONE,
        new Problems());
  }

  private static boolean losesPage(HugoSite hugo, List<PageMoves.Move> moves) {
    for (PageMoves.Move move : moves) {
      ContentFile now = hugo.fileAt(move.oldFile());
      if (hugo.whyNotBuilt(PageOnDisk.withText(move.oldFile(), move.oldText())) == null
          && (now == null || hugo.whyNotBuilt(now) != null)) {
        return true;
      }
    }
    return false;
  }

  private static void mend(Path file, PageOutput page, HugoSite hugo, List<PageOutput> mended) {
    ContentFile from = page.text().contains(OPENING) ? hugo.fileAt(file) : null;
    if (from == null || hugo.whyNotBuilt(from) != null) {
      return;
    }
    String text = without(page.text(), (ref, language) -> hugo.isDeadEnd(from, ref, language));
    if (!text.equals(page.text())) {
      mended.add(page.withFinalText(text));
    }
  }

  /** A page whose dead references have left only the text of their links. */
  static String without(String page, Judge judge) {
    StringBuilder text = new StringBuilder(page);
    for (int start = page.lastIndexOf(OPENING);
        start >= 0;
        start = text.lastIndexOf(OPENING, start - 1)) {
      int end = text.indexOf(CLOSING, start);
      List<String> arguments = Strings.split(text.substring(start, Math.max(start, end)), '"');
      String ref =
          arguments.size() < 3 ? "" : Urls.decode(Strings.split(arguments.get(1), '#').get(0));
      if (!ref.isEmpty() && judge.isDead(ref, arguments.size() > 3 ? arguments.get(3) : "")) {
        remove(text, start, end + CLOSING.length(), ref);
      }
    }
    return text.toString();
  }

  /** Where the shortcode is no link's destination, the name that it holds takes its place. */
  private static void remove(StringBuilder text, int start, int end, String ref) {
    boolean destination = start >= 2 && text.substring(start - 2, start).equals("](");
    int opening = destination ? openingBracket(text, start - 2) : -1;
    int closing = text.indexOf(")", end);
    if (opening < 0 || closing < 0) {
      text.replace(start, end, FileNames.base(ref));
    } else {
      text.delete(start - 2, closing + 1).deleteCharAt(opening);
    }
  }

  private static int openingBracket(StringBuilder text, int closing) {
    int depth = 0;
    for (int at = closing; at >= 0; at--) {
      if (at == 0 || text.charAt(at - 1) != '\\') {
        depth += text.charAt(at) == ']' ? 1 : 0;
        if (text.charAt(at) == '[' && --depth == 0) {
          return at;
        }
      }
    }
    return -1;
  }
}
