package dev.oxhugo.output.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.LastmodLine;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.text.Quoting;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the posts gave on the day that their pages were taken over from ox-hugo. While a post still
 * gives that text, its writer has not changed it, so its page keeps its automatic {@code lastmod}
 * even if oxhugo writes it differently. The file is read only when such a page is about to change.
 */
public final class AdoptedPages {
  private static final String FILE = SiteWriter.STATE_FOLDER + "/adopted";

  private final SiteWriter site;

  /** Each is a hash, a tab and a quoted path. */
  private @Nullable Set<String> lines;

  public AdoptedPages(SiteWriter site) {
    this.site = site;
  }

  /** Notes what a post gives now. */
  public void add(String key, PageOutput page) throws IOException {
    LastmodLine lastmod = page.automaticLastmod();
    if (lastmod != null) {
      lines().add(line(key, page.text(), lastmod));
    }
  }

  public void save() throws IOException {
    if (!lines().isEmpty()) {
      TargetFile file = site.locateState(FILE);
      file.write((String.join("\n", lines()) + "\n").getBytes(UTF_8), file.exists());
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
    return new PageOutput(
        page.site(),
        page.file(),
        text.substring(0, lastmod.start()) + kept + text.substring(lastmod.end()),
        page.sourceFile(),
        page.postName(),
        page.origin(),
        page.assets(),
        null);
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
    if (lines == null) {
      TargetFile file = site.locateState(FILE);
      lines =
          new TreeSet<>(
              file.exists() ? new String(file.read(), UTF_8).lines().toList() : List.of());
    }
    return lines;
  }
}
