package dev.oxhugo.migrate.infer;

import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.migrate.trial.Trial;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Works out the macros and link types that were defined in Lisp. Each is first defined to leave a
 * marked hole with its arguments in the page. What the existing page has in the place of the hole,
 * with placeholders for the arguments, is the template, if it fits every use.
 */
final class TemplateFinder {
  private static final Pattern MACRO = Pattern.compile("\\{\\{\\{([A-Za-z][\\w-]*)");
  private static final Pattern TYPED_LINK = Pattern.compile("\\[\\[([a-z][\\w+-]*):(?!\\s)");

  /** Org's own types, and the prefixes that writers give the names of figures and tables. */
  private static final Set<String> NO_CUSTOM_TYPES =
      Set.copyOf(Strings.words("id file info roam denote fig tab tbl eq eqn sec lst table figure"));

  // Characters for private use mark a hole and part its fields.
  private static final String OPEN = "<\uE000";
  private static final String NEXT = "\uE001";
  private static final String CLOSE = "\uE002";
  private static final Pattern HOLE = Pattern.compile(OPEN + "([^" + CLOSE + "]*)" + CLOSE);
  private static final List<String> MACRO_PLACEHOLDERS = List.of("$1", "$2", "$3", "$4", "$5");
  private static final List<String> LINK_PLACEHOLDERS = List.of("%s", "%d");

  /** Matching a line with more holes could take very long. */
  private static final int MOST_HOLES = 3;

  /** One call, and what the existing page has for it. */
  private record Use(List<String> arguments, String result) {}

  private final SettingSearch search;

  TemplateFinder(SettingSearch search) {
    this.search = search;
  }

  void infer() {
    List<Proposal> holes = new ArrayList<>();
    for (String name : namesAt(search.trial(), ProblemKind.MACRO, MACRO)) {
      holes.add(hole(OrgSettings.MACROS, Strings.lower(name)));
    }
    linkTypes(search.trial()).forEach(type -> holes.add(hole(MarkdownSettings.LINKS, type)));
    if (holes.isEmpty()) {
      return;
    }
    List<Proposal> probing = new ArrayList<>(holes);
    probing.add(Proposal.flag(ExportOptions.BROKEN_LINKS, true, ""));
    List<Comparison> affected =
        search
            .trial()
            .where(p -> p.hasProblem(ProblemKind.MACRO) || p.hasProblem(ProblemKind.BROKEN_LINK));
    Map<String, List<Use>> uses = new HashMap<>();
    search.probe(probing, affected).where(Comparison::isPair).forEach(post -> collect(post, uses));
    for (Proposal hole : holes) {
      template(hole, uses.getOrDefault(idOf(hole.setting(), hole.entry()), List.of()))
          .ifPresent(found -> search.addUnlessWorse(List.of(found)));
    }
  }

  /** The prefixes of broken links that seem to be link types. */
  static Set<String> linkTypes(Trial trial) {
    Set<String> types = namesAt(trial, ProblemKind.BROKEN_LINK, TYPED_LINK);
    types.removeAll(NO_CUSTOM_TYPES);
    types.removeIf(
        type -> {
          Pattern target =
              Pattern.compile("(?i)(#\\+(name|label): +|<<)" + Pattern.quote(type + ":"));
          return trial.sources().files().stream()
              .anyMatch(file -> target.matcher(file.file().source().text()).find());
        });
    return types;
  }

  /** The prefix of the link that a problem is about, or "". */
  static String linkType(Problem problem) {
    return nameAt(problem, TYPED_LINK);
  }

  private static Set<String> namesAt(Trial trial, ProblemKind kind, Pattern pattern) {
    return trial.posts().stream()
        .flatMap(post -> post.problems().stream())
        .filter(problem -> problem.kind() == kind)
        .map(problem -> nameAt(problem, pattern))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String nameAt(Problem problem, Pattern pattern) {
    String line = problem.location().lineText();
    int column = Math.min(problem.location().column() - 1, line.codePointCount(0, line.length()));
    Matcher name = pattern.matcher(line.substring(line.offsetByCodePoints(0, column)));
    // A macro in a keyword is reported at the start of its line.
    boolean found = problem.kind() == ProblemKind.MACRO ? name.find() : name.lookingAt();
    return found ? name.group(1) : "";
  }

  private static boolean isMacro(Setting<?> table) {
    return table.equals(OrgSettings.MACROS);
  }

  private static String idOf(Setting<?> table, String name) {
    return table.key() + " " + name;
  }

  private static Proposal hole(Setting<?> table, String name) {
    String fields = String.join(NEXT, isMacro(table) ? MACRO_PLACEHOLDERS : LINK_PLACEHOLDERS);
    String hole = OPEN + idOf(table, name) + NEXT + fields + CLOSE;
    return Proposal.entry(table, name, isMacro(table) ? "@@hugo:" + hole + "@@" : hole, "");
  }

  private static void collect(Comparison post, Map<String, List<Use>> uses) {
    List<String> fresh = post.fresh().lines().stream().filter(line -> !line.isBlank()).toList();
    List<String> old = post.old().lines().stream().filter(line -> !line.isBlank()).toList();
    int next = 0;
    for (int i = 0; i < fresh.size(); i++) {
      List<MatchResult> holes = HOLE.matcher(fresh.get(i)).results().toList();
      if (holes.isEmpty()) {
        next += old.subList(next, old.size()).indexOf(fresh.get(i)) + 1;
        continue;
      }
      Matcher line = next < old.size() ? withGroups(fresh.get(i)).matcher(old.get(next)) : null;
      if (line == null || holes.size() > MOST_HOLES || !line.matches()) {
        continue;
      }
      next++;
      // A result of several lines shows in what follows it.
      boolean ends =
          i + 1 == fresh.size()
              ? next == old.size() || !HOLE.matcher(fresh.get(i)).matches()
              : fresh.get(i + 1).contains(OPEN)
                  || (next < old.size() && old.get(next).equals(fresh.get(i + 1)));
      for (int h = 0; ends && h < holes.size(); h++) {
        List<String> fields = List.of(holes.get(h).group(1).split(NEXT, -1));
        Groups.of(uses, fields.get(0))
            .add(new Use(fields.subList(1, fields.size()), line.group(h + 1)));
      }
    }
  }

  private static Pattern withGroups(String line) {
    return Pattern.compile(
        Arrays.stream(HOLE.split(line, -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("(.*?)")));
  }

  private static Optional<Proposal> template(Proposal hole, List<Use> uses) {
    boolean macro = isMacro(hole.setting());
    List<String> placeholders = macro ? MACRO_PLACEHOLDERS : LINK_PLACEHOLDERS;
    return uses.stream()
        .filter(use -> use.arguments().size() == placeholders.size())
        .map(use -> generalize(use, placeholders))
        .distinct()
        .filter(template -> uses.stream().allMatch(use -> fits(template, use, placeholders)))
        .flatMap(template -> (macro ? asMacro(template) : asLink(template)).stream())
        .findFirst()
        .map(
            template ->
                Proposal.entry(
                    hole.setting(),
                    hole.entry(),
                    template,
                    "Emacs defined this. The template fits what the pages have for "
                        + (uses.size() == 1 ? "its one use." : "all " + uses.size() + " uses.")));
  }

  private static String generalize(Use use, List<String> placeholders) {
    String arguments =
        use.arguments().stream()
            .filter(argument -> !argument.isEmpty())
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?<![\\p{Alnum}])(?:", ")(?![\\p{Alnum}])"));
    return Pattern.compile(arguments)
        .matcher(use.result())
        .replaceAll(
            found ->
                found.group().isEmpty()
                    ? ""
                    : Matcher.quoteReplacement(
                        placeholders.get(use.arguments().indexOf(found.group()))));
  }

  /** A template that ignores the arguments would repeat one result for every later use. */
  private static boolean fits(String template, Use use, List<String> placeholders) {
    String filled = template;
    for (int i = 0; i < Math.min(placeholders.size(), use.arguments().size()); i++) {
      filled = filled.replace(placeholders.get(i), use.arguments().get(i));
    }
    boolean constant = filled.equals(template) && !String.join("", use.arguments()).isEmpty();
    return !constant && filled.equals(use.result());
  }

  private static Optional<String> asMacro(String template) {
    boolean words = template.matches("[\\p{L}\\d $.,!?']*");
    return Optional.of(words ? template : "@@hugo:" + template + "@@");
  }

  /** An ordinary link needs only its address. */
  private static Optional<String> asLink(String template) {
    String address = template.replaceFirst("^\\[%[sd]]\\((.*)\\)$|^<(https?:[^ <>]*)>$", "$1$2");
    boolean whole =
        template.contains("%d") || template.startsWith("{{") || template.startsWith("<");
    if (!address.equals(template) && address.contains("%s")) {
      return Optional.of(address);
    }
    // A link that lost its address in the page was broken in Emacs too.
    return Optional.of(template).filter(unused -> whole && !address.isEmpty());
  }
}
