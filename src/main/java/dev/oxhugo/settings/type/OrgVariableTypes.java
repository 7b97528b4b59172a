package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Types for Org variables whose Lisp is turned into the syntax of the matching keyword. */
public final class OrgVariableTypes {
  private OrgVariableTypes() {}

  /** Sequences of TODO keywords, each written as after {@code #+todo:}. */
  public static final class TodoSequences extends ValueType<List<String>> {
    @Override
    public String description() {
      return "an array of sequences such as \"TODO DRAFT | DONE\"";
    }

    @Override
    public List<String> fromConfig(ConfigValue value, Path folder) throws BadValue {
      List<String> sequences = texts(value);
      for (String sequence : sequences) {
        if (words(sequence).size() != 1) {
          return sequences;
        }
      }
      // An array of single words is one sequence, as in the old form of the Emacs variable.
      return sequences.isEmpty() ? sequences : List.of(String.join(" ", sequences));
    }

    @Override
    public List<String> fromLisp(Sexp value, Path folder) throws BadValue {
      if (value.car() instanceof Sexp.Str) {
        return super.fromLisp(value, folder);
      }
      List<String> sequences = new ArrayList<>();
      for (Sexp sequence : elements(value)) {
        sequences.add(String.join(" ", texts(asConfig(sequence.cdr()))));
      }
      return List.copyOf(sequences);
    }

    @Override
    public ConfigValue toConfig(List<String> value) {
      return ConfigValue.texts(value);
    }
  }

  /** Tags and their groups, written as after {@code #+tags:}. */
  public static final class TagAlist extends ValueType<TagHierarchy> {
    @Override
    public String description() {
      return "a string";
    }

    @Override
    public TagHierarchy fromConfig(ConfigValue value, Path folder) throws BadValue {
      return new TagHierarchy(String.join(" ", texts(value)));
    }

    @Override
    public ConfigValue toConfig(TagHierarchy value) {
      return new ConfigValue.Text(value.toString());
    }

    @Override
    public TagHierarchy fromLisp(Sexp value, Path folder) throws BadValue {
      List<String> words = new ArrayList<>();
      for (Sexp entry : elements(value)) {
        String name = (entry.items().isEmpty() ? entry : entry.car()).princ();
        switch (name) {
          case ":startgroup" -> words.add("{");
          case ":endgroup" -> words.add("}");
          case ":startgrouptag" -> words.add("[");
          case ":endgrouptag" -> words.add("]");
          case ":grouptags" -> words.add(":");
          case ":newline" -> {}
          default -> words.add(name);
        }
      }
      return new TagHierarchy(String.join(" ", words));
    }
  }

  /** A citation processor and its styles, written as after {@code #+cite_export:}. */
  public static final class CiteProcessor extends ScalarTypes.TextType {
    public CiteProcessor() {
      super(null);
    }

    @Override
    public String fromLisp(Sexp value, Path folder) throws BadValue {
      for (String backend : List.of("hugo", "blackfriday", "md", "html", "t")) {
        for (Sexp entry : elements(value)) {
          if (entry.car().isSymbol(backend)) {
            List<String> words = new ArrayList<>();
            for (Sexp part : elements(entry.cdr())) {
              words.add(part.princ().indexOf(' ') < 0 ? part.princ() : part.prin1());
            }
            while (words.size() > 1 && words.get(words.size() - 1).equals("nil")) {
              words.remove(words.size() - 1);
            }
            return String.join(" ", words);
          }
        }
      }
      throw new BadValue("no entry is for the hugo, md or html back-end, or for t", 0);
    }
  }

  /** The one entry of ox-hugo's property list for citations. */
  public static final class BibliographyHeading extends ScalarTypes.TextType {
    public BibliographyHeading() {
      super(null);
    }

    @Override
    public String fromLisp(Sexp value, Path folder) throws BadValue {
      List<Sexp> items = elements(value);
      for (int at = 0; at + 1 < items.size(); at += 2) {
        if (items.get(at).isSymbol(":bibliography-section-heading")) {
          return super.fromLisp(items.get(at + 1), folder);
        }
      }
      return "";
    }
  }

  /** Two formats: an array in TOML, a pair in Lisp. */
  public static final class FormatPair extends ValueType<List<String>> {
    @Override
    public String description() {
      return "an array of two formats";
    }

    @Override
    public List<String> fromConfig(ConfigValue value, Path folder) throws BadValue {
      List<String> formats = texts(value);
      if (formats.size() != 2) {
        throw new BadValue();
      }
      return formats;
    }

    @Override
    public List<String> fromLisp(Sexp value, Path folder) throws BadValue {
      if (value.car() instanceof Sexp.Str date && value.cdr() instanceof Sexp.Str time) {
        return List.of(date.value(), time.value());
      }
      throw new BadValue();
    }

    @Override
    public ConfigValue toConfig(List<String> value) {
      return ConfigValue.texts(value);
    }
  }
}
