package dev.oxhugo.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The posts of a site and their headings, chosen before any text so that links can lead ahead. */
final class SitePlan {
  /**
   * A post. Its key is also its Org id, and marks its page in the built site.
   *
   * @param language the suffix of its name, such as {@code .de}, or empty
   * @param index {@code index} or {@code _index} if the name is that of a bundle, or empty
   */
  record Draft(
      String key,
      String file,
      boolean subtree,
      String title,
      String section,
      String name,
      String language,
      String index,
      List<Part> parts) {}

  /** A heading. The key is its id if it has one, and names an element below it if it has that. */
  record Part(String key, int level, String title, boolean id, boolean customId, boolean element) {}

  private final Dice dice;
  private final boolean multilingual;
  private final List<Draft> drafts = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(Set.of("//notes", "//notes.de"));

  SitePlan(Dice dice, int pages, boolean multilingual) {
    this.dice = dice;
    this.multilingual = multilingual;
    while (drafts.size() < pages) {
      String folder = dice.any("folder");
      if (dice.percent(80)) {
        add(folder, "");
      } else {
        String file = folder + "/posts-" + drafts.size() + ".org";
        for (int left = 2 + dice.below(5); left > 0 && drafts.size() < pages; left--) {
          add(folder, file);
        }
      }
    }
  }

  List<Draft> drafts() {
    return drafts;
  }

  private void add(String folder, String sharedFile) {
    String key = "p" + drafts.size();
    String section = dice.any("section");
    String language = multilingual ? dice.maybe(30, ".de") : "";
    String name = dice.any("name");
    if (!taken.add(section + "/" + name + language)) {
      name += "-" + key;
    }
    // Hugo wants the translations of a bundle to be of one type.
    String index = dice.maybe(20, name.length() % 3 == 0 ? "_index" : "index");
    boolean subtree = !sharedFile.isEmpty();
    String file = subtree ? sharedFile : folder + "/" + name + ".org";
    if (!subtree && !taken.add(file)) {
      file = folder + "/2024-" + key + ".org";
    }
    InlineGenerator text = new InlineGenerator(dice, key, () -> "");
    String title = dice.percent(30) ? dice.any("title") : text.words();
    drafts.add(
        new Draft(key, file, subtree, title, section, name, language, index, parts(key, text)));
  }

  private List<Part> parts(String post, InlineGenerator text) {
    List<Part> parts = new ArrayList<>();
    int level = 0;
    for (int left = dice.percent(15) ? 6 : dice.below(3); left > 0; left--) {
      level = dice.percent(70) ? level + 1 : 1 + dice.below(level + 1);
      String title = dice.percent(25) ? dice.any("heading") : text.phrase();
      String key = post + "-" + parts.size();
      parts.add(new Part(key, level, title, dice.percent(30), dice.percent(25), dice.percent(20)));
    }
    return parts;
  }

  /**
   * The target of a link from a post to some place in the site, in any form that Org has for it.
   */
  String target(Draft from) {
    Draft to = dice.pick(dice.percent(40) ? inFile(from.file()) : drafts);
    String file =
        "file:"
            + Path.of(from.file())
                .getParent()
                .relativize(Path.of(to.file()))
                .toString()
                .replace('\\', '/');
    String search = to.file().equals(from.file()) ? "" : file + "::";
    List<String> forms = new ArrayList<>();
    if (to.parts().isEmpty() || dice.percent(40)) {
      forms.add("id:" + to.key());
      if (!to.subtree()) {
        forms.add(file);
      } else if (findsOneHeading(to.title(), to.file())) {
        forms.add(search + "*" + to.title());
      }
    } else {
      Part part = dice.pick(to.parts());
      if (part.id()) {
        forms.add("id:" + part.key());
      }
      if (part.customId()) {
        forms.add(search + "#custom-" + part.key());
      }
      if (part.element()) {
        forms.add(search + "name-" + part.key());
      }
      if (findsOneHeading(part.title(), to.file())) {
        forms.add(search + "*" + part.title());
      }
    }
    return forms.isEmpty() ? "id:" + to.key() : dice.pick(forms);
  }

  private List<Draft> inFile(String file) {
    return drafts.stream().filter(draft -> draft.file().equals(file)).toList();
  }

  private boolean findsOneHeading(String title, String file) {
    List<String> titles = new ArrayList<>();
    for (Draft draft : inFile(file)) {
      titles.add(draft.title());
      draft.parts().forEach(part -> titles.add(part.title()));
    }
    boolean needsEscapes = title.contains("[") || title.contains("]") || title.endsWith("\\");
    return !needsEscapes && titles.stream().filter(title::equalsIgnoreCase).count() == 1;
  }
}
