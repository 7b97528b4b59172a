package dev.oxhugo.reader;

import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.Nodes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts posts down while they keep their kinds of fault. Starting Hugo costs more than a page does,
 * so each round tries all cuts of all posts in one site.
 */
final class PostShrinker {
  /** A post's text as a file of its own, with the fault that it shows and its Markdown. */
  record Specimen(String keywords, String org, ReaderFault fault, String markdown) {}

  private static final List<String> PIECES =
      List.of("(?<=\n\n)(?=.)", "(?<=\n)", "(?<=[ \n\u200B])|(?=\n)");
  private static final Pattern SETTING =
      Pattern.compile(
          "(?im)^(?:#\\+|:EXPORT_)((?:options|hugo_locale|hugo_preserve_filling|hugo_code_fence|hugo_use_code_for_kbd): .*\n)");
  private static final Pattern HEAD = Pattern.compile("(?s)\\A(\\*.*?:END:\n|:PROP.*?\n\n)");
  private static final Pattern SITE_LINK =
      Pattern.compile("\\[\\[(id:|[*#]|name-|file:[^]]*\\.org)[^]]*]");

  private final Path scratch;
  private final Hugo hugo;
  private final Map<String, String> otherFiles = new HashMap<>();

  /** Takes the configuration, layouts and images from {@code site}. */
  PostShrinker(Path scratch, Hugo hugo, Map<String, String> site) {
    this.scratch = scratch;
    this.hugo = hugo;
    otherFiles.putAll(site);
    otherFiles.keySet().removeIf(name -> name.endsWith(".org"));
  }

  /** The post with its footnotes, and with links that need no other post. */
  static Specimen isolate(OrgPost post, ReaderFault fault) {
    String org = HEAD.matcher(post.span().text()).replaceFirst("");
    if (post.heading() != null) {
      org = org.replaceAll("(?m)^\\*(\\*+ )", "$1");
      for (FootnoteDefinition note :
          Nodes.collect(post.document().children(), FootnoteDefinition.class)) {
        org += note.label().startsWith(post.key() + "-") ? note.span().text() : "";
      }
    }
    String keywords =
        SETTING
            .matcher(post.span().text())
            .results()
            .map(line -> "#+" + line.group(1))
            .collect(Collectors.joining());
    return new Specimen(
        keywords, SITE_LINK.matcher(org).replaceAll("[[https://example.org]"), fault, "");
  }

  /** A specimen whose fault needs the rest of its site comes back as it is, without Markdown. */
  List<Specimen> shrink(List<Specimen> specimens) throws IOException, InterruptedException {
    List<Specimen> best = new ArrayList<>(specimens);
    Set<Integer> alone =
        round(best, IntStream.range(0, best.size()).boxed().collect(Collectors.toSet()), List::of);
    for (String boundary : PIECES) {
      for (Set<Integer> open = alone; !open.isEmpty(); ) {
        open = round(best, open, org -> cuts(List.of(org.split(boundary, 0))));
      }
    }
    return best;
  }

  /** Replaces each open specimen by its shortest faulty variant, and returns those that had one. */
  private Set<Integer> round(
      List<Specimen> best, Set<Integer> open, Function<String, List<String>> variants)
      throws IOException, InterruptedException {
    Map<String, String> files = new HashMap<>(otherFiles);
    Map<String, String> texts = new HashMap<>();
    for (int i : open) {
      for (String org : variants.apply(best.get(i).org())) {
        String key = i + "x" + texts.size();
        texts.put(key, org);
        files.put(
            "content-org/" + key + ".org",
            ":PROPERTIES:\n:ID: %s\n:END:\n#+title: T\n#+hugo_custom_front_matter: :key %s\n%s\n%s\n"
                .formatted(key, key, best.get(i).keywords(), org));
      }
    }
    SiteTrial trial = new SiteTrial(scratch, files);
    Set<Integer> changed = new HashSet<>();
    for (ReaderFault fault : trial.export().buildAndRead(hugo).faults()) {
      String org = texts.get(fault.post());
      int i = org == null ? -1 : Integer.parseInt(fault.post().replaceFirst("x.*", ""));
      if (i >= 0
          && fault.kind().equals(best.get(i).fault().kind())
          && (changed.add(i) || org.length() < best.get(i).org().length())) {
        Path page = trial.folder().resolve("content/posts/" + fault.post() + ".md");
        String markdown =
            Files.exists(page)
                ? Files.readString(page).replaceFirst("(?s).*?\n\\+\\+\\+\n+", "")
                : "(none)";
        best.set(i, new Specimen(best.get(i).keywords(), org, fault, markdown));
      }
    }
    trial.delete();
    return changed;
  }

  /** Shorter texts: stretches of the pieces alone, and all but such a stretch. */
  private static List<String> cuts(List<String> pieces) {
    Set<String> cuts = new LinkedHashSet<>();
    for (int size = pieces.size() / 2; size > 0 && cuts.size() < 60; size /= 2) {
      for (int from = 0; from < pieces.size(); from += size) {
        int to = Math.min(from + size, pieces.size());
        cuts.add(String.join("", pieces.subList(from, to)));
        cuts.add(
            String.join("", pieces.subList(0, from))
                + String.join("", pieces.subList(to, pieces.size())));
      }
    }
    return List.copyOf(cuts);
  }
}
