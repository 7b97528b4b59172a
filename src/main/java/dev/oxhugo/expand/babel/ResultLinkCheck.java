package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Content;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.text.Urls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps a result from publishing files from elsewhere on the machine. Kept results come with a
 * checkout and are seldom read by anyone, so they are trusted less than the Org text.
 */
public final class ResultLinkCheck {
  private ResultLinkCheck() {}

  /**
   * Throws a {@code ProblemException} if a result links to a file outside the site and the Org
   * file's folder.
   */
  public static void check(Content content, Path folder, Path site, InputReader reader) {
    Set<Location> blocks = new HashSet<>();
    content.code().jobs().forEach(job -> blocks.add(job.origin().at().locate()));
    List<InputReader> allowed =
        List.of(InputReader.confinedTo(site), InputReader.confinedTo(folder));
    List<Node> nodes = new ArrayList<>(content.body());
    nodes.addAll(content.footnotes().values());
    CodeUses.walkWithCaptions(
        nodes,
        node -> {
          if (node instanceof Link link && blocks.contains(link.span().locate())) {
            Path written = FileNames.resolve(link.path(), folder);
            boolean made =
                link.type().equals(Link.FILE)
                    && written != null
                    && content.code().files().containsKey(written);
            // A result can set the folder of attachments with a heading of its own.
            boolean outside =
                link.type().equals("attachment")
                    || Stream.of(written, FileNames.resolve(Urls.decode(link.path()), folder))
                        .anyMatch(
                            file ->
                                file != null
                                    && allowed.stream().noneMatch(root -> root.allows(file))
                                    && reader.isFile(file));
            if (outside && !made) {
              throw new ProblemException(
                  ProblemKind.KEPT_RESULT,
                  link.span().locate(),
                  "this block's result links to `"
                      + link.raw()
                      + "`, and a result may link only to files in the site or beside the Org file; use `:results file`");
            }
          }
          return true;
        });
  }
}
