package dev.oxhugo.output.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.LastmodLine;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.text.Quoting;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What was known of the posts on the day that their pages were taken over from ox-hugo. The file
 * has two kinds of line, with tabs between the fields:
 *
 * <ul>
 *   <li>{@code HASH "PATH"}: what a post gave. While it still gives that text, its writer has not
 *       changed it, so its page keeps its automatic {@code lastmod}.
 *   <li>{@code kept TEXT INCLUDED "PATH"}: the page is kept as committed for a post with that
 *       {@link PostDigest}.
 * </ul>
 */
public final class AdoptedPages {
  public static final String FILE = SiteWriter.STATE_FOLDER + "/adopted";
  private static final String KEPT = "kept";

  private final SiteWriter site;
  private final Set<String> otherLines = new TreeSet<>();

  /** By {@link #nameOf} the page. */
  private final Map<String, PostDigest> kept = new TreeMap<>();

  /** The hash of the file, or "" if there is none; null until it is read. */
  private @Nullable String hash;

  private boolean changed;

  public AdoptedPages(SiteWriter site) {
    this.site = site;
  }

  /** Notes what a post gives now. */
  public synchronized void add(String key, PageOutput page) throws IOException {
    LastmodLine lastmod = page.automaticLastmod();
    if (lastmod != null) {
      changed |= lines().add(line(key, page.text(), lastmod));
    }
  }

  public synchronized void keep(Path page, PostDigest post) throws IOException {
    read();
    changed |= !post.equals(kept.put(nameOf(page), post));
  }

  /** What the post said when its page was kept; null if it is not kept. */
  public synchronized @Nullable PostDigest keptFor(Path page) throws IOException {
    read();
    return kept.isEmpty() ? null : kept.get(nameOf(page));
  }

  /** Forgets that a page was kept, if it was. */
  public synchronized void release(Path page) throws IOException {
    if (keptFor(page) != null) {
      kept.remove(nameOf(page));
      changed = true;
    }
  }

  private String nameOf(Path page) {
    return Quoting.quoted(UnicodeNames.composed(site.key(site.realPaths().entry(page))));
  }

  public synchronized void save() throws IOException {
    read();
    TargetFile file = site.locateState(FILE);
    if (changed && !site.options().dryRun()) {
      StringBuilder text = new StringBuilder();
      otherLines.forEach(line -> text.append(line).append('\n'));
      kept.forEach(
          (name, post) ->
              text.append(String.join("\t", KEPT, post.text(), post.included(), name))
                  .append('\n'));
      byte[] bytes = text.toString().getBytes(UTF_8);
      file.write(bytes, file.exists());
      hash = ContentHash.of(bytes);
    }
    if (hash == null || hash.isEmpty()) {
      site.left().note(DiskQuestion.EXISTS, file.path(), false);
    } else {
      site.left().note(DiskQuestion.OUTPUT, file.path(), hash);
    }
  }

  /** The page with the {@code lastmod} of its old text, or with none, if its post is as it was. */
  public PageOutput keepingLastmod(String key, PageOutput page, byte[] old) throws IOException {
    LastmodLine lastmod = page.automaticLastmod();
    String text = page.text();
    if (lastmod == null || !lines().contains(line(key, text, lastmod))) {
      return page;
    }
    String kept = oldLine(text.substring(lastmod.start(), lastmod.end()), new String(old, UTF_8));
    return page.withFinalText(
        text.substring(0, lastmod.start()) + kept + text.substring(lastmod.end()));
  }

  /** The fresh line with the old front matter's value for its key, or "" if there is none. */
  private static String oldLine(String fresh, String oldPage) {
    String key = fresh.split(" ?[=:]", 2)[0];
    String separator = fresh.startsWith(key + ":") ? ": " : " = ";
    List<String> lines = oldPage.lines().toList();
    for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
      if (line.equals("+++") || line.equals("---")) {
        break;
      }
      if (line.startsWith(key + separator)) {
        return line + "\n";
      }
      if (line.startsWith(key + ": ") || line.startsWith(key + " = ")) {
        // Between TOML and YAML, only a string is sure to mean the same.
        String value = line.substring(key.length() + 2).strip();
        return key + separator + Quoting.quoted(Strings.unquote(value)) + "\n";
      }
    }
    return "";
  }

  private static String line(String key, String text, LastmodLine lastmod) {
    String undated = text.substring(0, lastmod.start()) + text.substring(lastmod.end());
    return ContentHash.of(undated.getBytes(UTF_8)) + "\t" + Quoting.quoted(key);
  }

  private synchronized Set<String> lines() throws IOException {
    read();
    return otherLines;
  }

  private void read() throws IOException {
    if (hash != null) {
      return;
    }
    TargetFile file = site.locateState(FILE);
    if (!file.exists()) {
      hash = "";
      return;
    }
    byte[] bytes = file.read();
    for (String line : new String(bytes, UTF_8).replace("\uFEFF", "").lines().toList()) {
      List<String> fields = Strings.split(line, '\t');
      if (fields.size() == 4 && fields.get(0).equals(KEPT)) {
        kept.put(fields.get(3), new PostDigest(fields.get(1), fields.get(2)));
      } else if (fields.size() > 1) {
        otherLines.add(line);
      }
    }
    hash = ContentHash.of(bytes);
  }
}
