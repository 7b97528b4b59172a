package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Urls;
import dev.oxhugo.util.Groups;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The links in some Org files to files of other kinds, found without parsing the text. */
final class FileLinks {
  /** A link, with its path as written. */
  record Found(PostFile file, int offset, String path) {
    Visibility verdict() {
      return file.verdicts().at(offset);
    }
  }

  private final Map<String, List<Found>> byName = new HashMap<>();

  FileLinks(Collection<PostFile> files) {
    for (PostFile file : files) {
      String text = file.file().source().text();
      for (String opening : List.of("[[", "file:", "attachment:")) {
        for (int at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
          add(file, text, at + opening.length(), text.startsWith("[[", at));
        }
      }
    }
  }

  private void add(PostFile file, String text, int start, boolean bracketed) {
    String ends = bracketed ? "[]\n" : "[]\n >";
    int end = start;
    int dot = -1;
    for (; end < text.length() && ends.indexOf(text.charAt(end)) < 0; end++) {
      dot = text.charAt(end) == '.' ? end : dot;
    }
    if (dot < 0 || text.startsWith(".org", dot) || text.startsWith("http", start)) {
      return;
    }
    String link = Urls.decode(text.substring(start, end));
    String path = link.substring(link.indexOf(':') + 1);
    Groups.of(byName, FileNames.lastPart(path)).add(new Found(file, start, path));
  }

  Set<String> names() {
    return byName.keySet();
  }

  List<Found> to(String name) {
    return byName.getOrDefault(name, List.of());
  }
}
