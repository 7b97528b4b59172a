package dev.oxhugo.output.manifest;

import java.util.function.UnaryOperator;

/** A fact about a source that the lines of its pages do not show. */
public record ManifestMark(Fact fact, String name) {
  /** Each with the word that starts its line, and the first version that has it. */
  public enum Fact {
    /** The Org file holds or held subtree posts. */
    SUBTREES("subtrees", 2),
    /** A setup file of this name has rules that keep text off the site. */
    GUARDS("guards", 3);

    final String word;
    final int since;

    Fact(String word, int since) {
      this.word = word;
      this.since = since;
    }
  }

  /** The same with another spelling for the Org file, if it names one. */
  public ManifestMark respelled(UnaryOperator<String> sources) {
    return fact == Fact.SUBTREES ? new ManifestMark(fact, sources.apply(name)) : this;
  }
}
