package dev.oxhugo.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** An Org file, with the rules that hold for its own text. */
final class OrgFile {
  enum Rule {
    TAG_GROUP("#+tags: [ noexport : personal ]"),
    EXPORTS_NONE("#+property: header-args :exports none"),
    ONLY_DONE_TASKS("#+options: tasks:done"),
    NO_DRAWERS("#+options: d:nil"),
    SETUP_FILE("#+setupfile: %s");

    final String line;

    Rule(String line) {
      this.line = line;
    }
  }

  final Entry top;
  final Set<Rule> rules = EnumSet.noneOf(Rule.class);

  /** Then its tags stand in its name. */
  boolean isDenote;

  /** Another version lies beside it, from a sync tool. */
  boolean hasConflictCopy;

  OrgFile(Entry top) {
    this.top = top;
  }

  boolean has(Rule rule) {
    return rules.contains(rule);
  }

  String path() {
    return (top.mark == Entry.Mark.EXCLUDED_PATH ? "notes/attic/" : "notes/") + stem() + ".org";
  }

  private String stem() {
    if (!isDenote) {
      return top.name;
    }
    List<String> tags = OrgWriter.tagsOf(top);
    String name =
        "2020%02d%02dT101010--%s"
            .formatted(1 + top.number / 28 % 12, 1 + top.number % 28, top.name);
    return tags.isEmpty() ? name : name + "__" + String.join("_", tags);
  }

  @Override
  public String toString() {
    return path();
  }
}
