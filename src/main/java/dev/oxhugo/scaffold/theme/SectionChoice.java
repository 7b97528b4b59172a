package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.theme.Layouts;
import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the section whose posts the home page lists. */
final class SectionChoice {
  private static final String USUAL = "posts";
  private static final int MOST_TRIED = 4;
  private static final List<String> FOR_POSTS =
      List.of(USUAL, "post", "blog", "blogs", "articles", "article", "writing", "news", "docs");
  private static final Pattern NAMED_BY_PARAMETER =
      Pattern.compile(
          "(?i)site\\.Params\\.((?:\\w+\\.)*\\w*(?:sections?|contentType\\w*|postType\\w*))\\b");
  private static final Pattern ABOUT_SECTIONS =
      Pattern.compile(
          "(?i)where .*\"\\.?(Type|Section)\"|Params\\..*(section|contentType)|GetPage|eq \\$?\\.(Type|Section) ");
  private static final Pattern WORD = Pattern.compile("[\"`]/?([a-z]+)/?[\"`]");

  private SectionChoice() {}

  /** {@code largest} is the section that has most pages, or "". Hugo takes it for the main one. */
  static List<String> candidates(HugoConfig site, Layouts layouts, String largest) {
    List<String> parameters = new ArrayList<>(List.of("params.mainsections", "mainsections"));
    List<String> written = new ArrayList<>();
    List<String> withLayouts = new ArrayList<>();
    boolean followsHugo = false;
    for (Template template : layouts.templates()) {
      followsHugo |= Strings.lower(template.text()).contains("mainsections");
      withLayouts.add(Strings.split(template.place(), '/').get(0));
      NAMED_BY_PARAMETER
          .matcher(template.text())
          .results()
          .forEach(found -> parameters.add("params." + Strings.lower(found.group(1))));
      for (String line : template.text().lines().filter(ABOUT_SECTIONS.asPredicate()).toList()) {
        for (Matcher word = WORD.matcher(line); word.find(); ) {
          written.add(word.group(1));
        }
      }
    }
    List<String> candidates = configured(site, parameters);
    layouts.themes().forEach(theme -> candidates.addAll(configured(theme.config(), parameters)));
    if (followsHugo || written.contains(largest) || forPosts(written).isEmpty()) {
      candidates.add(largest);
    }
    candidates.addAll(forPosts(written));
    candidates.addAll(forPosts(withLayouts));
    candidates.add(USUAL);
    return candidates.stream()
        .filter(name -> name.matches("[\\p{L}\\p{N}_-]+"))
        .distinct()
        .toList();
  }

  /**
   * The first that is listed, else one that the menu links to, else the first that Hugo builds;
   * empty if it builds none.
   */
  static Optional<String> tried(List<String> candidates, ThemeTrial trial) {
    Optional<String> built = Optional.empty();
    for (String section : candidates.subList(0, Math.min(MOST_TRIED, candidates.size()))) {
      Optional<BuiltSample> site = trial.build(Sample.plain(section));
      if (site.isPresent() && site.get().isListed(section)) {
        return Optional.of(section);
      }
      built = built.or(() -> site.map(home -> inMenu(home).orElse(section)));
    }
    return built;
  }

  private static Optional<String> inMenu(BuiltSample site) {
    return FOR_POSTS.stream().filter(site::isListed).findFirst();
  }

  private static List<String> configured(HugoConfig config, List<String> parameters) {
    List<String> sections = new ArrayList<>();
    for (String parameter : parameters) {
      String[] keys = Strings.split(parameter, '.').toArray(String[]::new);
      List<String> named = new ArrayList<>(config.texts(new Problems(), keys));
      named.sort(Comparator.comparing(name -> !name.equals(USUAL)));
      sections.addAll(named);
    }
    return sections;
  }

  /** Templates name other sections too, such as those of projects and authors. */
  private static List<String> forPosts(List<String> names) {
    return FOR_POSTS.stream().filter(names::contains).toList();
  }
}
