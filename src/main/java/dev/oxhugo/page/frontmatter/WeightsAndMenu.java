package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.Options;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.anchor.Slugs;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The weights and the menu entry, which place a post among the others. */
final class WeightsAndMenu {
  private static final List<String> MENU_KEYS =
      List.of("title", "parent", "weight", "post", "pre", "identifier", "url", "name");

  private final Post post;
  private final Options options;
  private final LispValues arguments;
  private final Problems problems;

  WeightsAndMenu(Post post, Options options, Problems problems) {
    this.post = post;
    this.options = options;
    this.arguments = new LispValues(problems);
    this.problems = problems;
  }

  /**
   * Adds the weights of {@code 10}, {@code auto} or {@code :page 10 :tags auto}, the last first.
   */
  void addWeights(FieldList fields) {
    Assignment line = options.joined("HUGO_WEIGHT", " ");
    List<HeaderArguments.Argument> weights =
        line == null ? List.of() : HeaderArguments.parse(line.value()).list();
    for (int i = weights.size() - 1; line != null && i >= 0; i--) {
      HeaderArguments.Argument weight = weights.get(i);
      String key =
          weight.value().isEmpty() || weight.key().equals("page")
              ? "weight"
              : weight.key() + "_weight";
      String number = weight.value().isEmpty() ? weight.key() : weight.value();
      if (number.equals("auto")) {
        fields.add(key, automaticWeight());
      } else if (Strings.isDigits(number.startsWith("-") ? number.substring(1) : number)) {
        fields.add(
            key,
            new Value.Bare(
                Integer.toString(
                    number.startsWith("-")
                        ? -Strings.leadingNumber(number, 1)
                        : Strings.leadingNumber(number, 0))));
      } else if (number.equals("nil")) {
        fields.add(key, new Value.Bare("0"));
      } else {
        problems.error(
            ProblemKind.FRONT_MATTER,
            line.at().locate(),
            "a weight is a whole number or `auto`, not `" + number + "`");
      }
    }
  }

  @Nullable Value menu(String title) {
    List<Value.Field> given = arguments.fields(options.joined("HUGO_MENU", " "));
    Value name = first(given, "menu");
    if (name == null) {
      return null;
    }
    given.addAll(0, arguments.fields(options.joined("HUGO_MENU_OVERRIDE", " ")));
    FieldList entry = new FieldList();
    entry.add("weight", first(given, "weight") == null ? automaticWeight() : null);
    entry.add(
        "identifier",
        first(given, "identifier") == null
            ? name(new Value.Guessed(Slugs.of(title, false)))
            : null);
    for (String key : MENU_KEYS) {
      Value value = first(given, key);
      entry.add(key, value == null ? null : name(value));
    }
    return new Value.Table(List.of(new Value.Field(name.text(), new Value.Table(entry.list()))));
  }

  /** In a menu entry Hugo reads a whole number as text, but not a date or a truth value. */
  private static Value name(Value value) {
    return value instanceof Value.Guessed word && !Scalars.isWhole(word.text())
        ? new Value.Prose(word.text())
        : value;
  }

  private @Nullable Value automaticWeight() {
    OptionalInt weight = post.automaticWeight();
    return weight.isPresent() ? new Value.Bare(Integer.toString(weight.getAsInt())) : null;
  }

  private static @Nullable Value first(List<Value.Field> fields, String key) {
    for (Value.Field field : fields) {
      if (field.key().equals(key)) {
        return field.value();
      }
    }
    return null;
  }
}
