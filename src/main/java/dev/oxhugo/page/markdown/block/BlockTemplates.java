package dev.oxhugo.page.markdown.block;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.org.tree.Container;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineContainer;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.CodeListing;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Block;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.page.markdown.write.TemplateWriter;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders a special block, source block or drawer by its template in {@code [blocks]}. */
final class BlockTemplates {
  private final BlockContext page;
  private final Element block;
  private final String template;
  private @Nullable List<Block> contents;

  private BlockTemplates(BlockContext page, Element block, String template) {
    this.page = page;
    this.block = block;
    this.template = template;
  }

  /** A key with a prefix such as {@code src:} outranks one without. Letter case does not count. */
  static @Nullable String find(BlockContext page, Element block) {
    String type = typeOf(block);
    String prefix =
        switch (block.kind()) {
          case SRC_BLOCK -> "src:";
          case DRAWER -> "drawer:";
          default -> "block:";
        };
    String found = null;
    for (Map.Entry<String, String> entry : page.settings.get(MarkdownSettings.BLOCKS).entrySet()) {
      if (entry.getKey().equalsIgnoreCase(prefix + type)) {
        return entry.getValue();
      }
      found = entry.getKey().equalsIgnoreCase(type) ? entry.getValue() : found;
    }
    return found;
  }

  /** Null if the template gives nothing. */
  static @Nullable List<Block> render(BlockContext page, Element block, String template) {
    Blocks out = new Blocks().add(Blocks.trimmed(new BlockTemplates(page, block, template).fill()));
    if (block instanceof SrcBlock && !template.isEmpty() && !template.contains("%{caption")) {
      out.add(Frames.caption(page, block, "src-block", page.listingLabel()));
    }
    return out.list().isEmpty() ? null : out.list();
  }

  private static String typeOf(Element block) {
    if (block instanceof SrcBlock source) {
      return source.language();
    }
    return block instanceof Drawer drawer ? drawer.name() : ((SpecialBlock) block).type();
  }

  private List<Block> fill() {
    TemplateWriter out = new TemplateWriter(template, page.dialect);
    for (int at = 0; at < template.length(); ) {
      if (template.startsWith("%s", at)) {
        writeContents(out);
        at += 2;
      } else if (template.startsWith("%{", at)) {
        int end = template.indexOf('}', at);
        if (end < 0) {
          throw fault("has a `%{` without its `}`");
        }
        write(template.substring(at + 2, end), out);
        at = end + 1;
      } else {
        at =
            out.copy(
                template.startsWith("%%", at) && !template.startsWith("%%}}", at) ? at + 1 : at);
      }
    }
    if (!out.isInText()) {
      throw fault("ends inside a shortcode, a tag or quotes");
    }
    return out.blocks();
  }

  private void writeContents(TemplateWriter out) {
    if (block instanceof SrcBlock source) {
      String lines = CodeListing.of(source, page.settings).code();
      String code = lines.substring(0, lines.length() - 1);
      if (!out.isInText()) {
        out.value(code);
      } else if (out.isInHtml()) {
        out.add(new Pieces().prose(code).list());
      } else {
        page.warnIfRun(source, code, source.language());
        out.add(List.of(new Piece.Code(code, source.language(), Piece.Code.Form.BARE)));
      }
      return;
    }
    if (contents == null) {
      contents =
          block instanceof SpecialBlock special
              ? page.specials().contents(special)
              : Blocks.trimmed(page.blocks.contents((Container) block));
    }
    if (out.isInText()) {
      out.addBlocks(contents);
    } else {
      out.value(page.written(contents, null));
    }
  }

  private void write(String placeholder, TemplateWriter out) {
    int bar = placeholder.indexOf('|');
    String name = bar < 0 ? placeholder : placeholder.substring(0, bar);
    List<Inline> caption = block.affiliated().caption();
    if (name.equals("attributes")) {
      Attributes attributes = Attributes.html(block).withAll(Attributes.of(block, "shortcode"));
      if (!out.attributes(attributes.list(Attribute.Form.FLAG))) {
        throw fault("has `%{attributes}` outside a shortcode or tag, or inside quotes");
      }
    } else if (name.equals("caption") && !caption.isEmpty() && out.isInText()) {
      out.add(
          out.isInHtml()
              ? List.of(new Piece.AsHtml(page.pieces(caption, Voice.HTML)))
              : page.pieces(caption, Voice.BODY));
    } else {
      String value = value(name);
      String fallback = bar < 0 ? "" : placeholder.substring(bar + 1);
      String shown = value == null || value.isEmpty() ? fallback : value;
      if (out.isInText()) {
        out.add(new Pieces().prose(shown).list());
      } else {
        out.value(shown);
      }
    }
  }

  private @Nullable String value(String name) {
    return switch (name) {
      case "type" -> typeOf(block);
      case "name" -> block.affiliated().name();
      case "caption" -> plain(block.affiliated().caption());
      case "parameters" -> parameters();
      default -> {
        if (!name.startsWith(":")) {
          throw fault(
              "has `%{" + name + "}`; use type, name, caption, parameters, attributes or :KEY");
        }
        String key = name.substring(1);
        String given = Attributes.html(block).withAll(Attributes.of(block, "shortcode")).get(key);
        String headers = String.join(" ", block.affiliated().headers());
        yield given != null
            ? Strings.unquote(given)
            : HeaderArguments.parse(headers + " " + parameters()).get(key);
      }
    };
  }

  private String parameters() {
    if (!(block instanceof SrcBlock)) {
      return block instanceof SpecialBlock special ? Strings.trim(special.parameters()) : "";
    }
    // From the opening line, since expansion keeps only the arguments that fences use.
    String text = block.span().source().text();
    int start = Math.max(block.span().begin(), block.affiliated().end());
    String line = text.substring(start, Strings.lineEnd(text, start));
    return line.contains(" :") ? Strings.trim(line.substring(line.indexOf(" :"))) : "";
  }

  /** Without markup, for use inside quotes. A link within the site shows only its description. */
  private static String plain(List<Inline> objects) {
    StringBuilder out = new StringBuilder();
    for (Inline object : objects) {
      if (object instanceof Text text) {
        out.append(text.value());
      } else if (object instanceof Literal literal) {
        out.append(literal.value());
      } else if (object instanceof Entity entity) {
        out.append(entity.text());
      } else if (object instanceof LatexFragment math) {
        out.append(math.value());
      } else if (object instanceof Timestamp time) {
        out.append(time.raw());
      } else if (object instanceof Link link && link.children().isEmpty()) {
        out.append(link.type().startsWith("http") ? link.raw() : "");
      } else if (object instanceof InlineContainer inner && !(inner instanceof FootnoteReference)) {
        out.append(plain(inner.children()));
      }
      out.append(" ".repeat(object instanceof Text ? 0 : object.postBlank()));
    }
    return out.toString();
  }

  private ProblemException fault(String what) {
    return new ProblemException(
        ProblemKind.BLOCK_TEMPLATE,
        PageContext.locate(block),
        "the template for `" + typeOf(block) + "` in [blocks] " + what);
  }
}
