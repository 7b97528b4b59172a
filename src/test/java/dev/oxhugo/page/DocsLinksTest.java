package dev.oxhugo.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the links within the manual as GitHub would. */
class DocsLinksTest {
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *(`{3,}).*?^ *\\1$");
  private static final Pattern CODE_SPAN = Pattern.compile("(`+).+?\\1");
  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  /** A link, with an empty anchor if it has none. */
  private record Target(Path file, String anchor) {}

  @Test
  void everyLinkLands() throws IOException {
    assertThat(brokenLinks(DocsExamplesTest.pages())).isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    Set<Path> linked = new HashSet<>(Set.of(Path.of("README.md")));
    targets(Path.of("README.md")).forEach(target -> linked.add(target.file()));
    assertThat(DocsExamplesTest.pages()).filteredOn(page -> !linked.contains(page)).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("a.md");
    Files.writeString(
        page, "# `One` two\n[a](#one-two) [b](#three) [c](b.md) `[d](c.md)`\n```\n# Three\n```\n");
    assertThat(brokenLinks(List.of(page)))
        .containsExactly(page + ": " + page + "#three", page + ": " + folder.resolve("b.md") + "#");
  }

  private static List<String> brokenLinks(List<Path> pages) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (Target target : targets(page)) {
        if (!Files.exists(target.file())
            || !(target.anchor().isEmpty() || anchors(target.file()).contains(target.anchor()))) {
          broken.add(page + ": " + target.file() + "#" + target.anchor());
        }
      }
    }
    return broken;
  }

  private static List<Target> targets(Path page) throws IOException {
    return LINK.matcher(CODE_SPAN.matcher(prose(page)).replaceAll(""))
        .results()
        .map(link -> link.group(1).split("#", 2))
        .map(
            parts ->
                new Target(
                    parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize(),
                    parts.length == 2 ? parts[1] : ""))
        .toList();
  }

  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }
}
