package dev.oxhugo.model;

/** An image that one entry links, with a word as its name and another as its bytes. */
final class Image {
  enum Original {
    WHOLE,
    EMPTIED,
    DELETED
  }

  final String name;
  final String pixels;
  Original original = Original.WHOLE;

  Image(Words words) {
    name = words.next("image");
    pixels = words.next("pixels");
  }

  String path() {
    return "notes/images/" + name + ".png";
  }

  @Override
  public String toString() {
    return name;
  }
}
