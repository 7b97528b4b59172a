package dev.oxhugo.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A heading, or the text above a file's first heading. */
final class Entry {
  enum Kind {
    /** The top of a file that is one post. */
    NOTE,
    /** The top of a file of subtree posts. */
    BINDER,
    POST,
    /** A heading within a post. */
    SECTION
  }

  /** What may make an entry private. Some tags do so only under a {@link OrgFile.Rule}. */
  enum Mark {
    NONE(""),
    NOEXPORT("noexport"),
    SITE_TAG("private"),
    GROUP_MEMBER("personal"),
    SETUP_TAG("mine"),
    COMMENT(""),
    SLIP(""),
    HUGO_TAGS(""),
    EXCLUDED_PATH("");

    final String tag;

    Mark(String tag) {
      this.tag = tag;
    }
  }

  /** What may hold a post back. */
  enum State {
    NONE,
    DONE,
    TODO,
    /** A TODO keyword that only the setup file defines. */
    SETUP_KEYWORD,
    DRAFT,
    FUTURE,
    EXPIRED
  }

  enum Layout {
    PAGE,
    BUNDLE,
    /** The {@code _index} of a section, in which its child posts lie. */
    BRANCH
  }

  final Kind kind;
  final int number;
  final String title;
  final String text;
  final List<Piece> pieces = new ArrayList<>();
  final List<Entry> children = new ArrayList<>();

  /** Of the page or bundle, or of the file if this is its top. */
  String name;

  Mark mark = Mark.NONE;
  State state = State.NONE;
  Layout layout = Layout.PAGE;
  boolean hasPublishTag;

  Entry(Kind kind, Words words) {
    this.kind = kind;
    number = words.number();
    title = words.next("title");
    text = words.next("text");
    name = words.next("name");
  }

  boolean isPost() {
    return kind == Kind.NOTE || kind == Kind.POST;
  }

  boolean isHeading() {
    return kind == Kind.POST || kind == Kind.SECTION;
  }

  String id() {
    return "e" + number;
  }

  /** This entry and all below it. */
  Stream<Entry> tree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Entry::tree));
  }

  @Override
  public String toString() {
    return kind + " " + id();
  }
}
