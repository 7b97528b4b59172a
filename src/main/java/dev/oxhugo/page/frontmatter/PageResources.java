package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Options;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code resources} of a bundle. */
final class PageResources {
  private final Options options;
  private final LispValues arguments;

  PageResources(Options options, Problems problems) {
    this.options = options;
    this.arguments = new LispValues(problems);
  }

  /** The resources, by their {@code :src}; the files that each names are copied into the bundle. */
  @Nullable Value table(Assets assets) {
    Assignment line = options.joined("HUGO_RESOURCES", " ");
    Map<String, FieldList> resources = new LinkedHashMap<>();
    Map<String, List<Value.Field>> parameters = new HashMap<>();
    String source = null;
    for (Value.Field field : arguments.fields(line)) {
      Position at = Objects.requireNonNull(line).at();
      source = field.key().equals("src") ? field.value().text() : source;
      if (source == null) {
        throw new ProblemException(
            ProblemKind.FRONT_MATTER, at.locate(), "each resource starts with :src");
      }
      FieldList resource = resources.computeIfAbsent(source, unused -> new FieldList());
      if (field.key().equals("src") && resource.indexOf("src") < 0) {
        resource.add("src", field.value());
        assets.addResources(source, at);
      } else if (field.key().equals("title") || field.key().equals("name")) {
        resource.add(field.key(), field.value());
      } else if (!field.key().equals("src")) {
        // ox-hugo turns the list round for each parameter that it adds.
        List<Value.Field> own = parameters.computeIfAbsent(source, unused -> new ArrayList<>());
        Collections.reverse(own);
        own.add(field);
      }
    }
    List<Value> tables = new ArrayList<>();
    for (Map.Entry<String, FieldList> resource : resources.entrySet()) {
      List<Value.Field> own = parameters.get(resource.getKey());
      resource.getValue().add("params", own == null ? null : new Value.Table(own));
      resource.getValue().dropOverridden();
      tables.add(new Value.Table(resource.getValue().list()));
    }
    return tables.isEmpty() ? null : new Value.Items(tables);
  }
}
