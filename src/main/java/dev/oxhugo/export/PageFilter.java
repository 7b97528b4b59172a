package dev.oxhugo.export;

import dev.oxhugo.io.Windows;
import dev.oxhugo.page.Page;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.run.process.ChildProcess;
import dev.oxhugo.run.process.Limits;
import dev.oxhugo.run.process.ProgramFailure;
import dev.oxhugo.site.Post;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Passes a page through the command of {@code --filter}. */
final class PageFilter {
  private static final Pattern LASTMOD =
      Pattern.compile("(?im)^[ \\t\"']*lastmod[ \\t\"']*[=:].*\\n");

  private PageFilter() {}

  /**
   * The command comes from the user's own command line, so a shell reads it. Names reach it only as
   * variables.
   */
  static Page apply(String command, Post post, Page page) {
    post.project().reader().journal().noteUnrepeatable();
    List<String> words =
        Windows.IS_THIS_SYSTEM ? List.of("cmd", "/c", command) : List.of("/bin/sh", "-c", command);
    Map<String, String> variables =
        Map.of(
            "OXHUGO_PAGE",
            post.pageFile().toString(),
            "OXHUGO_SOURCE",
            post.file().path().toString());
    try (ChildProcess filter =
        new ChildProcess(
            words,
            post.project().programs().workingFolder(),
            variables,
            Limits.of(post.options().settings()))) {
      String text =
          StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(filter.finish(page.text()).checked().output()))
              .toString();
      if (text.isBlank()) {
        throw failure(
            post,
            "it printed nothing; a filter reads the page from standard input and prints the new one");
      }
      return new Page(text, lastmodIn(text, page.automaticLastmod()), page.assets(), page.inputs());
    } catch (ProgramFailure failed) {
      throw failure(post, String.valueOf(failed.getMessage()));
    } catch (CharacterCodingException binary) {
      throw failure(post, "what it printed is not UTF-8");
    }
  }

  /** The line must be found even if the filter rewrote it, or each export would change the page. */
  private static @Nullable String lastmodIn(String text, @Nullable String unfiltered) {
    Matcher line = LASTMOD.matcher(text);
    return unfiltered != null && !text.contains("\n" + unfiltered) && line.find()
        ? line.group()
        : unfiltered;
  }

  private static ProblemException failure(Post post, String reason) {
    return new ProblemException(
        ProblemKind.FILTER_FAILED, post.position().locate(), "--filter gave no page: " + reason);
  }
}
