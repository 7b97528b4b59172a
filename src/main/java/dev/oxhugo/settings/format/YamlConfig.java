package dev.oxhugo.settings.format;

import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML, and JSON as YAML, through SnakeYAML. */
public final class YamlConfig {
  /** An alias shares its node, so converting each node once keeps the work linear. */
  private final IdentityHashMap<Node, ConfigValue> converted = new IdentityHashMap<>();

  private final List<ScalarNode> repeatedKeys = new ArrayList<>();

  private YamlConfig() {}

  /**
   * The first document; null if there is none, or after reporting why it cannot be read. A repeated
   * key gives a warning.
   */
  public static @Nullable ConfigValue read(Source source, boolean json, Problems problems) {
    String text = json ? asYaml(source.text()) : source.text();
    String invalid = json ? "this is not valid JSON: " : "this is not valid YAML: ";
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    try {
      // The Yaml class would also set up constructors, representers and logging, which takes longer
      // than an export.
      Composer composer =
          new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options);
      if (composer.checkNode()) {
        Node document = composer.getNode();
        YamlConfig reader = new YamlConfig();
        ConfigValue value = reader.value(document);
        for (ScalarNode key : reader.repeatedKeys) {
          problems.warning(
              ProblemKind.CONFIG_SYNTAX,
              source.locate(text.offsetByCodePoints(0, key.getStartMark().getIndex())),
              "the key `" + key.getValue() + "` is given twice");
        }
        return value;
      }
    } catch (MarkedYAMLException marked) {
      int index = marked.getProblemMark() == null ? 0 : marked.getProblemMark().getIndex();
      problems.error(
          ProblemKind.CONFIG_SYNTAX,
          source.locate(text.offsetByCodePoints(0, index)),
          invalid + marked.getProblem());
    } catch (YAMLException other) {
      problems.error(ProblemKind.CONFIG_SYNTAX, source.locate(0), invalid + other.getMessage());
    }
    return null;
  }

  /** YAML 1.1 lacks two things that JSON has: tabs as indentation, and an escape for the slash. */
  private static String asYaml(String json) {
    StringBuilder yaml = new StringBuilder(json.length());
    boolean escaped = false;
    for (int at = 0; at < json.length(); at++) {
      char c = json.charAt(at);
      if (escaped && c == '/') {
        yaml.setLength(yaml.length() - 1);
      }
      yaml.append(c == '\t' ? ' ' : c);
      escaped = !escaped && c == '\\';
    }
    return yaml.toString();
  }

  private ConfigValue value(Node node) {
    ConfigValue known = converted.get(node);
    if (known != null) {
      return known;
    }
    if (node instanceof MappingNode mapping) {
      ConfigValue.Table table = new ConfigValue.Table();
      converted.put(node, table);
      for (NodeTuple pair : mapping.getValue()) {
        if (pair.getKeyNode() instanceof ScalarNode key) {
          if (table.entries().containsKey(key.getValue())) {
            repeatedKeys.add(key);
          }
          table.put(key.getValue(), value(pair.getValueNode()));
        }
      }
      return table;
    }
    if (node instanceof SequenceNode list) {
      ConfigValue.Sequence sequence = new ConfigValue.Sequence(new ArrayList<>());
      converted.put(node, sequence);
      for (Node item : list.getValue()) {
        sequence.items().add(value(item));
      }
      return sequence;
    }
    String text =
        node instanceof ScalarNode scalar && !node.getTag().equals(Tag.NULL)
            ? scalar.getValue()
            : "";
    return node.getTag().equals(Tag.BOOL)
        ? new ConfigValue.Flag(List.of("true", "yes", "on").contains(text.toLowerCase(Locale.ROOT)))
        : new ConfigValue.Text(text);
  }
}
