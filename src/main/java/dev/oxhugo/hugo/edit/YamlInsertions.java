package dev.oxhugo.hugo.edit;

import dev.oxhugo.text.Strings;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** The ways in which a YAML or JSON file might take one more value, the tidiest first. */
record YamlInsertions(String text, boolean json) {
  static List<Insertion> of(String text, HugoValue value, boolean json) {
    // YAML lacks JSON's tabs and its escape for the slash. The offsets stay.
    String yaml = json ? text.replace('\t', ' ').replace("\\/", "\\\\") : text;
    LoaderOptions options = new LoaderOptions();
    Node root;
    try {
      root =
          new Composer(new ParserImpl(new StreamReader(yaml), options), new Resolver(), options)
              .getSingleNode();
    } catch (YAMLException unreadable) {
      return List.of();
    }
    Insertion atEnd = Insertion.afterLine(text, text.length(), block(value, 0));
    return root instanceof MappingNode top
        ? new YamlInsertions(text, json).into(top, value, atEnd)
        : List.of(atEnd);
  }

  private List<Insertion> into(MappingNode mapping, HugoValue value, Insertion tidiest) {
    boolean flow = mapping.getFlowStyle() == FlowStyle.FLOW;
    for (NodeTuple entry : mapping.getValue()) {
      if (entry.getKeyNode() instanceof ScalarNode key
          && key.getValue().equals(value.keys().get(0))
          && value.keys().size() > 1) {
        return under(key, entry.getValueNode(), value.below(1));
      }
    }
    if (!flow) {
      Mark first = mapping.getValue().get(0).getKeyNode().getStartMark();
      int line = Strings.lineStart(text, offset(first));
      return List.of(tidiest, new Insertion(line, block(value, first.getColumn())));
    }
    int inside = text.indexOf('{', offset(mapping.getStartMark())) + 1;
    String space = text.substring(inside, Strings.skipWhitespace(text, inside)).replace("\r", "");
    return List.of(
        new Insertion(inside, space + flow(value) + (mapping.getValue().isEmpty() ? "" : ",")));
  }

  private List<Insertion> under(ScalarNode key, Node inner, HugoValue value) {
    int column = key.getStartMark().getColumn() + 2;
    if (inner instanceof MappingNode mapping && !mapping.getValue().isEmpty()) {
      column = mapping.getValue().get(0).getKeyNode().getStartMark().getColumn();
    }
    Insertion below = Insertion.afterLine(text, offset(key.getEndMark()), block(value, column));
    return inner instanceof MappingNode mapping ? into(mapping, value, below) : List.of(below);
  }

  private static String block(HugoValue value, int column) {
    String key = " ".repeat(column) + value.keys().get(0) + ":";
    return value.keys().size() == 1
        ? key + " " + value.written() + "\n"
        : key + "\n" + block(value.below(1), column + 2);
  }

  private String flow(HugoValue value) {
    String quote = json ? "\"" : "";
    String inner = value.keys().size() == 1 ? value.written() : "{" + flow(value.below(1)) + "}";
    return quote + value.keys().get(0) + quote + ": " + inner;
  }

  private int offset(Mark mark) {
    return text.offsetByCodePoints(0, mark.getIndex());
  }
}
