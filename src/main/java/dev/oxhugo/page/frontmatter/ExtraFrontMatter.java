package dev.oxhugo.page.frontmatter;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Severity;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.TomlPrinter;
import dev.oxhugo.settings.format.YamlConfig;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the text of a {@code :front_matter_extra} block, which is written as it stands. */
final class ExtraFrontMatter {
  /** As deep as {@link HugoRules} looks. YAML's aliases can nest without end. */
  private static final int MOST_DEPTH = 3;

  private final Post post;
  private final String text;
  private final boolean yaml;
  private final Problems problems;
  private final Position at;

  ExtraFrontMatter(Post post, String text, boolean yaml, Problems problems) {
    this.post = post;
    this.text = text;
    this.yaml = yaml;
    this.problems = problems;
    int block = post.span().source().text().indexOf(":front_matter_extra", post.span().begin());
    this.at =
        block >= 0 && block < post.span().end()
            ? new Position(post.span().source(), block)
            : post.position();
  }

  /** Reports its faults, and removes the fields whose keys it sets again. */
  void check(FieldList fields) {
    if (("\n" + text).contains(yaml ? "\n---" : "\n+++")) {
      fail("a line of it would end the front matter; remove that line");
      return;
    }
    ConfigValue.Table table = parseOrFail(text);
    if (table == null) {
      return;
    }
    List<Value.Field> own = ((Value.Table) value(table, 0)).fields();
    for (Value.Field field : own) {
      if (yaml || !field.value().isNested()) {
        override(field, fields);
      }
      HugoRules.Fault fault = HugoRules.faultOf(field, post);
      if (fault != null) {
        // Nothing can be left out of a block that is written as it stands.
        boolean stops =
            fault.remedy() == HugoRules.Remedy.FAIL || fault.remedy() == HugoRules.Remedy.LEAVE_OUT;
        problems.add(
            new Problem(
                stops ? Severity.ERROR : Severity.WARNING,
                at.locate(),
                fault.complaint() + "; " + fault.advice(),
                HugoKeys.isDate(field.key()) ? ProblemKind.BAD_DATE : ProblemKind.FRONT_MATTER));
      }
    }
    // TOML lets a block add a table, such as [menu.footer], below one that is there already.
    if (!isValid(inside(fields))) {
      own.forEach(field -> override(field, fields));
      parseOrFail(inside(fields));
    }
  }

  private void override(Value.Field field, FieldList fields) {
    if (fields.list().removeIf(earlier -> earlier.key().equalsIgnoreCase(field.key()))) {
      FrontMatterCheck.warnOfRepeat(field.key(), at, problems);
    }
  }

  private String inside(FieldList fields) {
    String all =
        yaml ? YamlWriter.write(fields.list(), text) : TomlWriter.write(fields.list(), text);
    return all.substring("+++\n".length(), all.length() - "+++\n".length());
  }

  private boolean isValid(String source) {
    Problems found = new Problems();
    parse(source, found);
    return found.toList().isEmpty();
  }

  private ConfigValue.@Nullable Table parseOrFail(String source) {
    Problems found = new Problems();
    ConfigValue parsed = parse(source, found);
    if (!found.toList().isEmpty()) {
      Problem first = found.toList().get(0);
      String line = Strings.trim(first.location().lineText());
      fail(first.message() + (line.isEmpty() ? "" : "; correct `" + line + "`"));
    } else if (parsed instanceof ConfigValue.Table table) {
      return table;
    } else if (parsed != null) {
      fail("it has no keys; write lines such as `key: value`");
    }
    return null;
  }

  private @Nullable ConfigValue parse(String source, Problems found) {
    FileSource file = new FileSource(post.file().path(), source);
    return yaml ? YamlConfig.read(file, false, found) : ConfigFileLayer.parse(file, found);
  }

  private void fail(String why) {
    problems.error(
        ProblemKind.FRONT_MATTER, at.locate(), "Hugo cannot read this front matter: " + why);
  }

  private static Value value(ConfigValue value, int depth) {
    if (value instanceof ConfigValue.Table table) {
      List<Value.Field> fields = new ArrayList<>();
      if (depth <= MOST_DEPTH) {
        table
            .entries()
            .forEach(
                (key, entry) -> fields.add(new Value.Field(key, value(entry.value(), depth + 1))));
      }
      return new Value.Table(fields);
    } else if (value instanceof ConfigValue.Sequence sequence) {
      List<Value> items = new ArrayList<>();
      if (depth <= MOST_DEPTH) {
        sequence.items().forEach(item -> items.add(value(item, depth + 1)));
      }
      return new Value.Items(items);
    } else if (value instanceof ConfigValue.Text text) {
      return text.value().isEmpty() && depth > 1
          ? new Value.Unset()
          : new Value.Prose(text.value());
    } else if (value instanceof ConfigValue.Moment moment) {
      // TOML has checked the time, so only whether there is a day matters.
      return new Value.Bare(Strings.split(moment.written(), 'T').get(0));
    }
    return new Value.Bare(TomlPrinter.print(value));
  }
}
