package dev.oxhugo.hugo;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.util.Once;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A content file as it is now. It is read when its front matter is first asked for. */
public final class PageOnDisk implements ContentFile {
  private final Path path;
  private final Supplier<String> text;
  private final Once<PageFacts> facts = new Once<>();

  private PageOnDisk(Path path, Supplier<String> text) {
    this.path = path;
    this.text = text;
  }

  /** One that cannot be read counts as empty, since Hugo will report it. */
  static PageOnDisk at(Path path, InputReader reader) {
    return new PageOnDisk(path, () -> read(path, reader));
  }

  /** The file as it would be, or was, with this text. */
  public static PageOnDisk withText(Path path, String text) {
    return new PageOnDisk(path, () -> text);
  }

  private static String read(Path path, InputReader reader) {
    try {
      return new String(reader.readBytes(path, Location.startOf(path)), StandardCharsets.UTF_8);
    } catch (ProblemException leftToHugo) {
      return "";
    }
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public PageFacts facts() {
    return facts.get(() -> PageFacts.of(FrontMatterReader.read(text.get())));
  }

  String frontMatter() {
    return FrontMatterReader.block(text.get());
  }
}
