package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Options;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code resources} of a bundle. */
final class PageResources {
  private final Options options;
  private final LispValues arguments;

  PageResources(Options options, Problems problems) {
    this.options = options;
    this.arguments = new LispValues(problems);
  }

  /** One table for each {@code :src}; the files that each names are copied into the bundle. */
  @Nullable Value table(Assets assets) {
    Assignment line = options.joined("HUGO_RESOURCES", " ");
    if (line == null) {
      return null;
    }
    List<Value> tables = new ArrayList<>();
    for (Map.Entry<String, List<Value.Field>> resource : bySource(line).entrySet()) {
      assets.addResources(resource.getKey(), line.at());
      tables.add(described(resource.getValue()));
    }
    return tables.isEmpty() ? null : new Value.Items(tables);
  }

  /** Cuts the fields before each {@code :src}, and joins the pieces that name the same files. */
  private Map<String, List<Value.Field>> bySource(Assignment line) {
    Map<String, List<Value.Field>> resources = new LinkedHashMap<>();
    List<Value.Field> fields = arguments.fields(line);
    for (int start = 0, end; start < fields.size(); start = end) {
      Value.Field source = fields.get(start);
      if (!isSource(source) || !source.value().isScalar()) {
        throw new ProblemException(
            ProblemKind.FRONT_MATTER,
            line.at().locate(),
            isSource(source)
                ? "a resource's :src is one name or pattern; repeat :src for another"
                : "each resource starts with :src");
      }
      end = start + 1;
      while (end < fields.size() && !isSource(fields.get(end))) {
        end++;
      }
      boolean isNew = !resources.containsKey(source.value().text());
      resources
          .computeIfAbsent(source.value().text(), unused -> new ArrayList<>())
          .addAll(fields.subList(isNew ? start : start + 1, end));
    }
    return resources;
  }

  private static boolean isSource(Value.Field field) {
    return field.key().equals("src");
  }

  /** Hugo knows three keys of a resource, and looks for the rest under {@code params}. */
  private static Value described(List<Value.Field> fields) {
    FieldList given = new FieldList();
    given.list().addAll(fields);
    given.dropOverridden();
    FieldList table = new FieldList();
    List<Value.Field> parameters = new ArrayList<>();
    for (Value.Field field : given.list()) {
      switch (field.key()) {
        case "src", "name", "title" -> table.list().add(field);
        default -> parameters.add(field);
      }
    }
    table.add("params", parameters.isEmpty() ? null : new Value.Table(fromTheMiddle(parameters)));
    return new Value.Table(table.list());
  }

  /** No reader sees the order, so it is that of ox-hugo's pages: 1 2 3 4 5 stand as 4 2 1 3 5. */
  private static List<Value.Field> fromTheMiddle(List<Value.Field> fields) {
    List<Value.Field> placed = new ArrayList<>();
    for (int i = fields.size() - 2; i >= 0; i -= 2) {
      placed.add(fields.get(i));
    }
    for (int i = (fields.size() - 1) % 2; i < fields.size(); i += 2) {
      placed.add(fields.get(i));
    }
    return placed;
  }
}
