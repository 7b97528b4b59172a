package dev.oxhugo.site.link;

import dev.oxhugo.hugo.Aliases;
import dev.oxhugo.hugo.PageOutcome;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The addresses that a site's pages have left, and get as aliases. Each line of the file is a
 * page's path in the site, a tab, and an address. Safe for many threads.
 */
public final class FormerAddresses {
  public static final String FILE = ".oxhugo/aliases";

  private final Path site;
  private final Map<String, Set<String>> byPage = new TreeMap<>();

  FormerAddresses(Path site, InputReader reader, Problems problems) {
    this.site = site;
    Path file = site.resolve(FILE);
    if (!reader.allows(site) || !reader.isFile(file)) {
      return;
    }
    FileSource source = reader.read(file, Location.startOf(file), problems);
    int offset = 0;
    for (String line : Strings.split(source.text(), '\n')) {
      int tab = line.indexOf("\t/");
      if (tab > 0) {
        linesOf(line.substring(0, tab)).add(Strings.trim(line.substring(tab)));
      } else if (!Strings.isBlank(line)) {
        problems.warning(
            ProblemKind.MANIFEST,
            source.locate(offset),
            "this line is not a page, a tab and an address; mend or delete it");
      }
      offset += line.length() + 1;
    }
  }

  /** The aliases that a post gets besides its own. */
  public static List<String> aliasesOf(Post post) {
    SitePages pages = SitePages.around(post);
    List<String> aliases = pages.formerAddresses().of(post.pageFile());
    if (!aliases.isEmpty()
        && pages.hugo().addressOf(post.page()) instanceof PageOutcome.Built now) {
      aliases.remove(now.address());
      aliases.replaceAll(address -> Aliases.spell(address, now));
    }
    return aliases;
  }

  private synchronized List<String> of(Path page) {
    return new ArrayList<>(byPage.isEmpty() ? Set.of() : byPage.getOrDefault(key(page), Set.of()));
  }

  private Set<String> linesOf(String page) {
    return byPage.computeIfAbsent(page, unused -> new TreeSet<>());
  }

  private String key(Path page) {
    return FileNames.relative(site, page);
  }

  public synchronized boolean add(Path page, String address) {
    return linesOf(key(page)).add(address);
  }

  /** Hands a page's addresses to its successor, or drops them. False if it had none. */
  public synchronized boolean pass(Path page, @Nullable Path successor) {
    Set<String> addresses = page.equals(successor) ? null : byPage.remove(key(page));
    if (addresses != null && successor != null) {
      linesOf(key(successor)).addAll(addresses);
    }
    return addresses != null;
  }

  /** Frees an address that a page has taken. Returns the pages that had it as an alias. */
  public synchronized List<Path> release(String address) {
    List<Path> pages = new ArrayList<>();
    for (Map.Entry<String, Set<String>> page : byPage.entrySet()) {
      Path file = page.getValue().remove(address) ? FileNames.resolve(page.getKey(), site) : null;
      if (file != null) {
        pages.add(file);
      }
    }
    return pages;
  }

  public synchronized boolean isEmpty() {
    return byPage.isEmpty();
  }

  /** What the file should now hold. */
  public synchronized String text() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Set<String>> page : byPage.entrySet()) {
      for (String address : page.getValue()) {
        text.append(page.getKey()).append('\t').append(address).append('\n');
      }
    }
    return text.toString();
  }
}
