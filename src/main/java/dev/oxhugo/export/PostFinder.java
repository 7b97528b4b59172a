package dev.oxhugo.export;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Picks out single posts. Its methods throw a {@link ChoiceException} if they cannot. */
public final class PostFinder {
  private static final int MOST_NAMED = 5;

  private final Sources sources;

  public PostFinder(Sources sources) {
    this.sources = sources;
  }

  /**
   * The post whose page or bundle has a name, which may start with any of its folders: {@code
   * hello}, {@code posts/hello} or {@code content/posts/hello.md}.
   */
  public Post named(String name) {
    String wanted = "/" + bare(name);
    List<Post> whole = new ArrayList<>();
    List<Post> partial = new ArrayList<>();
    List<Post> unexported = new ArrayList<>();
    for (PostFile file : sources.files()) {
      for (Post post : file.posts()) {
        for (String known : names(post)) {
          if (known.endsWith(wanted)) {
            if (!post.isExported()) {
              unexported.add(post);
            } else if (known.equals(wanted) && name.contains("/")) {
              whole.add(post);
            } else {
              partial.add(post);
            }
            break;
          }
        }
      }
    }
    if (whole.isEmpty() && partial.isEmpty()) {
      throw unexported.isEmpty() ? unknown(name) : notExported(unexported.get(0));
    }
    return single(name, whole.isEmpty() ? partial : whole);
  }

  /** The innermost post around a line, counted from 1, of the one file that the sources have. */
  public Post atLine(int line) {
    if (sources.files().size() != 1) {
      throw new ChoiceException("a line number needs exactly one Org file; name it");
    }
    PostFile file = sources.files().get(0);
    String text = file.file().source().text();
    int offset = 0;
    for (int at = 1; at < line; at++) {
      offset = text.indexOf('\n', offset) + 1;
      if (offset == 0) {
        throw new ChoiceException(file.file().path() + " has no line " + line);
      }
    }
    // An editor's cursor can stand behind the last line end.
    Post post = file.postAt(Math.max(0, Math.min(offset, text.length() - 1)));
    if (post == null) {
      throw new ChoiceException(
          "line "
              + line
              + " of "
              + file.file().path()
              + " is in no post; choose one under a heading that has an EXPORT_FILE_NAME");
    }
    if (!post.isExported()) {
      throw notExported(post);
    }
    return post;
  }

  private static String bare(String name) {
    String prefix = name.startsWith("./") ? "./" : "/";
    String suffix = name.endsWith(".md") ? ".md" : "/";
    int start = name.startsWith(prefix) ? prefix.length() : 0;
    int end = name.length() - (name.endsWith(suffix) ? suffix.length() : 0);
    return UnicodeNames.composed(name.substring(start, Math.max(start, end)));
  }

  /** What a post answers to, each with a leading slash. The first is the one to show. */
  private static List<String> names(Post post) {
    try {
      PagePath path = post.path();
      String page = "/" + bare(path.fullRef());
      String content = "/" + FileNames.name(path.contentFolder());
      String folder = "/" + UnicodeNames.composed(path.folder());
      if (!path.isIndex() || path.folder().isEmpty()) {
        return List.of(page, content + page);
      }
      String shown = path.name().contains(".") ? page : folder;
      return List.of(
          shown,
          page,
          content + page,
          content + folder,
          folder,
          "/" + UnicodeNames.composed(post.name()));
    } catch (ProblemException reportedByTheExport) {
      return List.of("/" + UnicodeNames.composed(post.name()));
    }
  }

  /** Posts with the same page are no choice to make: the later one wins, as in a full export. */
  private static Post single(String name, List<Post> matches) {
    Map<Path, Post> byPage = new LinkedHashMap<>();
    for (Post post : matches) {
      Path page = post.pageFileIfAny();
      byPage.put(page != null ? page : post.file().path(), post);
    }
    List<Post> rivals = new ArrayList<>(byPage.values());
    List<Post> byOwnName = new ArrayList<>();
    List<String> described = new ArrayList<>();
    for (Post post : rivals) {
      if (names(post).get(0).endsWith("/" + bare(name))) {
        byOwnName.add(post);
      }
      if (described.size() < MOST_NAMED) {
        described.add(describe(post));
      }
    }
    if (rivals.size() == 1 || byOwnName.size() == 1) {
      return (rivals.size() == 1 ? rivals : byOwnName).get(0);
    }
    throw new ChoiceException(
        rivals.size()
            + " posts are named `"
            + name
            + "`: "
            + String.join(", ", described)
            + (rivals.size() > MOST_NAMED ? " and more" : "")
            + "; add the section to the name, or name the file");
  }

  private static String describe(Post post) {
    Location at = post.position().locate();
    String name = names(post).get(0);
    // Outside any section, only the slash tells a page from its namesakes.
    return name.substring(name.lastIndexOf('/') > 0 ? 1 : 0)
        + " ("
        + at.file()
        + ":"
        + at.line()
        + ")";
  }

  private ChoiceException unknown(String name) {
    Set<String> known = new TreeSet<>();
    for (Post post : sources.posts()) {
      String full = names(post).get(0).substring(1);
      known.add(name.contains("/") ? full : FileNames.lastPart(full));
    }
    String nearest = Suggestions.nearest(bare(name), known);
    return new ChoiceException(
        "no post is named `"
            + name
            + "`; "
            + (nearest != null ? "did you mean `" + nearest + "`?" : "`oxhugo list` shows them"));
  }

  private static ChoiceException notExported(Post post) {
    return new ChoiceException.Unexported(
        "the post " + describe(post) + " is not exported: " + post.privacy().explain());
  }
}
