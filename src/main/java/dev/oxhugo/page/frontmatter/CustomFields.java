package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.FrontMatterSources;
import dev.oxhugo.expand.Options;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.date.WrittenDate;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The writer's own keys: custom front matter, and those of {@code [front-matter-from]}. */
final class CustomFields {
  private final Post post;
  private final Options options;
  private final FrontMatterDates dates;
  private final Problems problems;

  CustomFields(Post post, Options options, FrontMatterDates dates, Problems problems) {
    this.post = post;
    this.options = options;
    this.dates = dates;
    this.problems = problems;
  }

  void addTo(FieldList fields) {
    FieldList custom = new FieldList();
    custom
        .list()
        .addAll(new LispValues(problems).fields(options.joined("HUGO_CUSTOM_FRONT_MATTER", " ")));
    if (!options.settings().get(FrontMatterSettings.FRONT_MATTER_FROM).isEmpty()) {
      addMapped(custom);
    }
    if (!options.settings().get(FrontMatterSettings.CUSTOM_PARAMS)) {
      fields.list().addAll(custom.list());
      return;
    }
    FieldList parameters = new FieldList();
    for (Value.Field field : custom.list()) {
      if (field.key().equals("params") && field.value() instanceof Value.Table table) {
        parameters.list().addAll(table.fields());
      } else {
        (HugoKeys.isHugos(field.key()) ? fields : parameters).list().add(field);
      }
    }
    parameters.dropOverridden();
    fields.add("params", parameters.list().isEmpty() ? null : new Value.Table(parameters.list()));
  }

  /** What the post gives as custom front matter stays. */
  private void addMapped(FieldList custom) {
    Set<String> taxonomies = post.path().site().config().taxonomies(post.project().problems());
    for (Map.Entry<String, Assignment> mapped :
        FrontMatterSources.forOtherKeys(options, post.entry()).entrySet()) {
      String key = mapped.getKey();
      List<String> path = Strings.split(key, '.');
      Value given = new Value.Table(custom.list());
      for (String part : path) {
        given = given == null ? null : given.field(part);
      }
      Value value =
          taxonomies.contains(Strings.lower(key))
              ? Value.ofAll(QuotedWords.splitList(mapped.getValue().value()))
              : value(key, mapped.getValue());
      if (given == null && value != null && custom.indexOf(key) < 0) {
        custom.put(path, value);
      }
    }
  }

  /** An Org timestamp is a date. Any other value is text, and is not read as Lisp. */
  private @Nullable Value value(String key, Assignment source) {
    String text = source.value();
    boolean timestamp =
        text.length() > 11
            && ((text.startsWith("[") && text.endsWith("]"))
                || (text.startsWith("<") && text.endsWith(">")))
            && WrittenDate.isStandard(text.substring(1, 11))
            && text.indexOf(text.charAt(text.length() - 1)) == text.length() - 1;
    if (timestamp) {
      return new Value.Guessed(Objects.requireNonNull(dates.format(key, source)));
    }
    return Scalars.readsBack(text) || Scalars.isPlainDecimal(text)
        ? new Value.Bare(text)
        : new Value.Prose(text);
  }
}
