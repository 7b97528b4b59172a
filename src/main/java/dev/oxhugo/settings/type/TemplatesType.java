package dev.oxhugo.settings.type;

import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code [templates.NAME]} tables and follows their {@code inherits} keys. */
public final class TemplatesType extends ValueType<Map<String, PostTemplate>> {
  private static final String INHERITS = "inherits";

  @Override
  public String description() {
    return "a table for each template";
  }

  @Override
  public Map<String, PostTemplate> fromConfig(ConfigValue value, Path folder) throws BadValue {
    Map<String, ConfigValue.Entry> declared = entries(value);
    Map<String, PostTemplate> templates = new LinkedHashMap<>();
    for (Map.Entry<String, ConfigValue.Entry> entry : declared.entrySet()) {
      PostTemplate template = PostTemplate.EMPTY;
      for (ConfigValue ancestor : lineage(entry.getKey(), entry.getValue(), declared)) {
        template = extend(template, entries(ancestor), folder);
      }
      templates.put(entry.getKey(), template);
    }
    return Collections.unmodifiableMap(templates);
  }

  /** The template's tables, from its furthest ancestor to its own. */
  private static List<ConfigValue> lineage(
      String name, ConfigValue.Entry own, Map<String, ConfigValue.Entry> declared) throws BadValue {
    Set<String> seen = new LinkedHashSet<>(List.of(name));
    List<ConfigValue> tables = new ArrayList<>(List.of(own.value()));
    ConfigValue.Entry link = entries(own.value()).get(INHERITS);
    while (link != null) {
      String parentName = read(INHERITS, link, ScalarTypes.TEXT, Path.of(""));
      ConfigValue.Entry parent = declared.get(parentName);
      if (parent == null) {
        throw new BadValue(unknown("template", parentName, declared.keySet()), link.offset());
      }
      if (!seen.add(parentName)) {
        String circle = String.join(" -> ", seen) + " -> " + parentName;
        throw new BadValue(
            "templates inherit in a circle (" + circle + "); remove one `inherits`", link.offset());
      }
      tables.add(parent.value());
      link = entries(parent.value()).get(INHERITS);
    }
    Collections.reverse(tables);
    return tables;
  }

  private static PostTemplate extend(
      PostTemplate parent, Map<String, ConfigValue.Entry> table, Path folder) throws BadValue {
    Path file = parent.file();
    String under = parent.under();
    Set<String> tags = new LinkedHashSet<>(parent.tags());
    boolean bundle = parent.bundle();
    boolean asFile = parent.asFile();
    String todo = parent.todo();
    Map<String, String> properties = parent.properties();
    String body = parent.body();
    for (Map.Entry<String, ConfigValue.Entry> pair : table.entrySet()) {
      String key = pair.getKey();
      ConfigValue.Entry entry = pair.getValue();
      switch (key) {
        case INHERITS -> {}
        case "file" -> file = read(key, entry, ScalarTypes.PATH, folder).orElse(null);
        case "under" -> under = read(key, entry, ScalarTypes.TEXT, folder);
        case "tags" -> tags.addAll(read(key, entry, CollectionTypes.WORDS, folder));
        case "bundle" -> bundle = read(key, entry, ScalarTypes.FLAG, folder);
        case "as-file" -> asFile = read(key, entry, ScalarTypes.FLAG, folder);
        case "todo" -> todo = read(key, entry, ScalarTypes.TEXT, folder);
        case "properties" ->
            properties = union(properties, read(key, entry, CollectionTypes.TEXT_TABLE, folder));
        case "body" -> body = read(key, entry, ScalarTypes.TEXT, folder);
        default -> {
          List<String> keys = words("inherits file under tags bundle as-file todo properties body");
          throw new BadValue(unknown("key", key, keys), entry.offset());
        }
      }
    }
    return new PostTemplate(file, under, List.copyOf(tags), bundle, asFile, todo, properties, body);
  }

  private static <V> V read(String key, ConfigValue.Entry entry, ValueType<V> type, Path folder)
      throws BadValue {
    try {
      return type.fromConfig(entry.value(), folder);
    } catch (BadValue bad) {
      throw new BadValue(
          "`" + key + "` must be " + type.description(), Math.max(bad.offset(), entry.offset()));
    }
  }

  private static String unknown(String kind, String name, Iterable<String> known) {
    String nearest = Suggestions.nearest(name, known);
    return "unknown "
        + kind
        + " `"
        + name
        + "`; "
        + (nearest != null
            ? "did you mean `" + nearest + "`?"
            : "use one of " + String.join(", ", known));
  }

  @Override
  public Map<String, PostTemplate> merge(
      Map<String, PostTemplate> earlier, Map<String, PostTemplate> later) {
    return union(earlier, later);
  }

  @Override
  public ConfigValue toConfig(Map<String, PostTemplate> value) {
    ConfigValue.Table templates = new ConfigValue.Table();
    for (Map.Entry<String, PostTemplate> entry : value.entrySet()) {
      PostTemplate template = entry.getValue();
      ConfigValue.Table table = new ConfigValue.Table();
      Path file = template.file();
      putText(table, "file", file == null ? null : file.toString());
      putText(table, "under", template.under());
      table.put("tags", ConfigValue.texts(template.tags()));
      table.put("bundle", new ConfigValue.Flag(template.bundle()));
      table.put("as-file", new ConfigValue.Flag(template.asFile()));
      putText(table, "todo", template.todo());
      table.put("properties", CollectionTypes.TEXT_TABLE.toConfig(template.properties()));
      putText(table, "body", template.body());
      templates.put(entry.getKey(), table);
    }
    return templates;
  }

  private static void putText(ConfigValue.Table table, String key, @Nullable String text) {
    if (text != null) {
      table.put(key, new ConfigValue.Text(text));
    }
  }
}
