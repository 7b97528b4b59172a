package dev.oxhugo.expand.include;

import dev.oxhugo.text.Strings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code #+include:} line asks for.
 *
 * @param block the kind of block to wrap the text in, with its arguments, or "" for Org text
 * @param level the level for the top headlines, or 0 to go below the current one
 */
record IncludeRequest(
    String file,
    @Nullable String search,
    boolean onlyContents,
    String lines,
    int level,
    String block) {
  static IncludeRequest parse(String value) {
    int close = value.startsWith("\"") ? value.indexOf('"', 1) + 1 : 0;
    int nameEnd = close > 0 ? close : Strings.words(value).get(0).length();
    String name = Strings.unquote(value.substring(0, nameEnd));
    int separator = name.indexOf("::");
    String rest = Strings.trim(value.substring(nameEnd));
    boolean onlyContents = false;
    String lines = "";
    int level = 0;
    List<String> block = new ArrayList<>();
    Deque<String> words = new ArrayDeque<>(Strings.words(rest));
    while (!words.isEmpty()) {
      String word = words.pop();
      switch (word) {
        case ":only-contents" -> onlyContents = !List.of("", "nil").contains(argument(words));
        case ":lines" -> lines = Strings.unquote(argument(words));
        case ":minlevel" -> level = Strings.leadingNumber(argument(words), 0);
        case ":coding" -> argument(words);
        case ":src", ":example", ":export" -> block.add(block.isEmpty() ? word.substring(1) : word);
        default -> {
          if (!block.isEmpty() || !word.startsWith(":")) {
            block.add(word);
          } else {
            argument(words);
          }
        }
      }
    }
    return new IncludeRequest(
        separator < 0 ? name : name.substring(0, separator),
        separator < 0 ? null : name.substring(separator + 2),
        onlyContents,
        lines,
        level,
        // Org gives an example no switches.
        !block.isEmpty() && block.get(0).equals("example") ? "example" : String.join(" ", block));
  }

  private static String argument(Deque<String> words) {
    return words.isEmpty() || words.getFirst().startsWith(":") ? "" : words.pop();
  }
}
