package dev.oxhugo.cite.csl.citeproc;

import dev.oxhugo.cite.bib.FieldMarkup;
import dev.oxhugo.org.tree.Inline;
import java.util.Set;

/** A piece of a rendered citation or bibliography entry. */
public sealed interface CslToken {
  /**
   * Whether it belongs to the part of an entry that {@code second-field-align} puts in a margin.
   */
  default boolean inFirstField() {
    return false;
  }

  /** What made a style write a text. */
  enum Role {
    TEXT,
    OPEN_QUOTE,
    CLOSE_QUOTE,
    PREFIX,
    SUFFIX,
    DELIMITER,
    URL,
    DOI
  }

  /** Words or punctuation, with the formats that the style gives them. */
  record Phrase(String text, Role role, Set<FieldMarkup> formats, boolean inFirstField)
      implements CslToken {
    public Phrase(String text, Role role) {
      this(text, role, Set.of(), false);
    }

    public Phrase withText(String other) {
      return new Phrase(other, role, formats, inFirstField);
    }
  }

  /** The start or end of a part with CSL's {@code display} attribute, such as "left-margin". */
  record Display(String name, boolean opens, boolean inFirstField) implements CslToken {}

  /** The start or end of formatting within a field. */
  record Mark(FieldMarkup kind, boolean opens, boolean inFirstField) implements CslToken {}

  /** HTML that is written as it stands. */
  record Tag(String html) implements CslToken {}

  /** Org markup from a citation's prefix or suffix. */
  record OrgObject(Inline object) implements CslToken {}
}
