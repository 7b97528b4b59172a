package dev.oxhugo.hugo;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that Hugo has a page for, by the last part of its path. It opens no file to find them. */
final class NameTable {
  // Each key starts with a language.
  private final Map<String, Set<String>> keysByName = new HashMap<>();
  private final Map<String, ContentFile> files = new HashMap<>();
  private final List<PageOnDisk> handWritten = new ArrayList<>();
  private final Once<String> handWrittenFrontMatter = new Once<>();

  NameTable(ContentTree tree, PlannedContent planned, Set<String> taxonomies) {
    for (Path file : tree.otherFiles(path -> true, Integer.MAX_VALUE)) {
      // What an earlier run wrote does not count, since pruning may be about to remove it.
      if (!tree.allPlanned().containsKey(file)
          && !planned.isGenerated(file)
          && tree.onDisk(file) instanceof PageOnDisk page) {
        handWritten.add(page);
        addPage(tree.locate(page));
      }
    }
    for (ContentFile file : tree.allPlanned().values()) {
      ContentPath page = tree.locate(file);
      addPage(page);
      for (String taxonomy : taxonomies) {
        add("/" + taxonomy, page.language());
        for (String term : planned.termsOf(file, taxonomy)) {
          add(AddressPaths.clean(taxonomy + "/" + ContentPath.normalized(term)), page.language());
        }
      }
    }
  }

  /** Each top folder is a section, with or without a file of its own. */
  private void addPage(ContentPath page) {
    files.put(page.language() + page.key(), page.file());
    add(page.key(), page.language());
    if (!page.section().isEmpty()) {
      add("/" + page.section(), page.language());
    }
  }

  private void add(String key, String language) {
    keysByName
        .computeIfAbsent(language + "/" + FileNames.lastPart(key), unused -> new HashSet<>())
        .add(key);
  }

  Set<String> keysNamed(String name, String language) {
    return keysByName.getOrDefault(language + "/" + name, Set.of());
  }

  @Nullable ContentFile fileAt(String key, String language) {
    return files.get(language + key);
  }

  /** Sections and terms without a file are passed over. */
  @Nullable ContentFile onlyFileNamed(String name, String language) {
    List<ContentFile> found = new ArrayList<>();
    for (String key : keysNamed(name, language)) {
      ContentFile file = fileAt(key, language);
      if (file != null) {
        found.add(file);
      }
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  /** Whether a page that is not planned may have this tag. A wrong yes only costs a longer link. */
  boolean mayBeHandWrittenTerm(String name) {
    String text = handWrittenFrontMatter.get(this::readFrontMatter);
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      if (!Chars.isAlnum(text.charAt(at - 1))
          && !Chars.isAlnum(text.charAt(at + name.length()))
          && !text.startsWith("title", Strings.lineStart(text, at))) {
        return true;
      }
    }
    return false;
  }

  private String readFrontMatter() {
    StringBuilder all = new StringBuilder("\n");
    for (PageOnDisk page : handWritten) {
      all.append(ContentPath.normalized(page.frontMatter())).append('\n');
    }
    return all.toString();
  }
}
