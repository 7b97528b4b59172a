package dev.oxhugo.model;

/** A part of an entry's body. */
sealed interface Piece {
  record Picture(Image image) implements Piece {}

  record Drawer(String word) implements Piece {}

  /** Text that is never exported, in the place of {@code %s}. */
  record Aside(String form, String word) implements Piece {}

  record Code(String name, String word) implements Piece {}

  record Noweb(Code block) implements Piece {}

  /** Without a description, the target's title or name may stand in. */
  record Link(Entry target, boolean byFile, boolean described) implements Piece {}

  record LinkTitle(Entry note) implements Piece {}

  record Transclusion(Entry target, boolean byFile) implements Piece {}

  record Include(Entry section) implements Piece {}

  /** Makes its post fail. */
  record BrokenLink() implements Piece {}
}
