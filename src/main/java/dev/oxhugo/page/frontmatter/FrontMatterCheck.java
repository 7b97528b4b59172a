package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Options;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Severity;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.date.HugoDateSyntax;
import dev.oxhugo.site.date.WrittenDate;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Mends or reports what Hugo would reject or misread in a post's fields. */
final class FrontMatterCheck {
  private static final Set<String> USUAL_KEYS =
      Set.of("title", "author", "description", "date", "lastmod", "tags", "categories", "draft");

  private final Post post;
  private final Options options;
  private final FrontMatterDates dates;
  private final Problems problems;

  FrontMatterCheck(Post post, Options options, FrontMatterDates dates, Problems problems) {
    this.post = post;
    this.options = options;
    this.dates = dates;
    this.problems = problems;
  }

  void mend(FieldList fields) {
    if (isSurelySound(fields)) {
      return;
    }
    fields.nestClashingKeys();
    List<Value.Field> given = withoutRepeats(fields.list(), "");
    List<Value.Field> moved = new ArrayList<>();
    fields.list().clear();
    for (Value.Field written : given) {
      Value.Field field = new Value.Field(written.key(), typed(written));
      HugoRules.Fault fault = HugoRules.faultOf(field, post);
      if (fault == null || fault.remedy() == HugoRules.Remedy.NONE) {
        fields.list().add(field);
      } else if (fault.remedy() == HugoRules.Remedy.MOVE_TO_PARAMS) {
        moved.add(field);
      }
      if (fault != null) {
        report(field.key(), fault);
      }
    }
    for (Value.Field field : moved) {
      fields.put(List.of("params", field.key()), field.value());
    }
  }

  /** Hugo's keys for text get strings, and those for dates get a form that Hugo reads. */
  Value typed(Value.Field field) {
    Value value = field.value();
    // Lisp reads an inactive timestamp as a vector.
    boolean timestamp = value instanceof Value.Items && HugoKeys.isDate(field.key());
    String text = timestamp ? "[" + String.join(" ", value.texts()) + "]" : value.text();
    if (text.isEmpty()) {
      return value;
    }
    if (HugoKeys.isText(field.key())) {
      return new Value.Prose(text);
    }
    if (HugoKeys.isDate(field.key())
        && !HugoDateSyntax.canParse(text)
        && WrittenDate.read(text) != null) {
      Assignment date = new Assignment(field.key(), text, position(field.key()));
      return new Value.Guessed(Objects.requireNonNull(dates.format(field.key(), date)));
    }
    return value;
  }

  /** Hugo ignores the case of keys, and rejects a repeated one at any depth. */
  private List<Value.Field> withoutRepeats(List<Value.Field> fields, String path) {
    Set<String> seen = new HashSet<>();
    List<Value.Field> kept = new ArrayList<>(fields.size());
    for (int i = fields.size() - 1; i >= 0; i--) {
      Value.Field field = fields.get(i);
      if (seen.add(Strings.lower(field.key()))) {
        kept.add(new Value.Field(field.key(), withoutRepeats(field.value(), path, field.key())));
      } else {
        warnOfRepeat(path + field.key(), position(""), problems);
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  private Value withoutRepeats(Value value, String path, String key) {
    if (value instanceof Value.Table table) {
      return new Value.Table(withoutRepeats(table.fields(), path + key + "."));
    }
    if (value instanceof Value.Items items) {
      List<Value> values = new ArrayList<>(items.values().size());
      for (Value item : items.values()) {
        values.add(withoutRepeats(item, path, key));
      }
      return new Value.Items(values);
    }
    return value;
  }

  static void warnOfRepeat(String key, Position at, Problems problems) {
    problems.warning(
        ProblemKind.FRONT_MATTER,
        at.locate(),
        "the front matter has `"
            + key
            + "` more than once, so only the last was kept; set it in one place");
  }

  private void report(String key, HugoRules.Fault fault) {
    String outcome =
        switch (fault.remedy()) {
          case LEAVE_OUT -> ", so it was left out";
          case MOVE_TO_PARAMS -> ", so it was put under `params`";
          case NONE, FAIL -> "";
        };
    problems.add(
        new Problem(
            fault.remedy() == HugoRules.Remedy.FAIL ? Severity.ERROR : Severity.WARNING,
            position(key).locate(),
            fault.complaint() + outcome + "; " + fault.advice(),
            HugoKeys.isDate(key) ? ProblemKind.BAD_DATE : ProblemKind.FRONT_MATTER));
  }

  private Position position(String key) {
    return lineOf(key, post, options);
  }

  /** The line that most likely gave a key. */
  static Position lineOf(String key, Post post, Options options) {
    Assignment custom = options.first("HUGO_CUSTOM_FRONT_MATTER");
    Assignment line = custom;
    if (custom == null || !custom.value().contains(":" + key + " ")) {
      for (Assignment each : options.keywords().all("HUGO_CUSTOM_FRONT_MATTER")) {
        line = each.value().contains(":" + key + " ") ? each : line;
      }
      Assignment own = options.first("HUGO_" + Strings.upper(key));
      line = own != null ? own : line;
    }
    return line != null ? line.at() : post.position();
  }

  /** Most posts have only fields whose keys and types oxhugo has chosen itself. */
  private boolean isSurelySound(FieldList fields) {
    if (options.first("HUGO_CUSTOM_FRONT_MATTER") != null
        || options.first("HUGO_FRONT_MATTER_KEY_REPLACE") != null
        || options.settings().isSet(FrontMatterSettings.FRONT_MATTER_FROM)
        || options.settings().isSet(FrontMatterSettings.DATE_FORMAT)) {
      return false;
    }
    for (Value.Field field : fields.list()) {
      if (!USUAL_KEYS.contains(field.key())) {
        return false;
      }
    }
    return true;
  }
}
