package dev.oxhugo.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What many stories came to. */
final class Tally {
  /** Each is counted at most once for an export. */
  enum Event {
    WHOLE_EXPORT,
    PARTIAL_EXPORT,
    /** The export was whole and clean, so all public text had to be there. */
    PUBLIC_TEXT_SOUGHT,
    /** A hidden word is on the site, and the export named its file. */
    WORD_WITH_A_WARNING,
    /** A partial export was asked for neither the word's post nor the old page that shows it. */
    OLD_WORD_OUTSIDE_THE_EXPORT,
    /** The same, but that the word has since moved into what the export was asked for. */
    WORD_MOVED_FROM_OUTSIDE_THE_EXPORT,
    /** A page still has the name of a post that it linked while that was public. */
    OLD_LINK_TO_A_HELD_BACK_POST,
    /** Only rules that cannot be read hide the word, and the export named their file. */
    WORD_HIDDEN_BY_A_MISSING_SETUP_FILE
  }

  private final Map<Event, Integer> events = new EnumMap<>(Event.class);
  private final SortedMap<String, List<Long>> seedsByFault = new TreeMap<>();
  private int builtSites;
  private long builtWords;
  private long forecastWords;

  void count(Event event) {
    events.merge(event, 1, Integer::sum);
  }

  int countOf(Event event) {
    return events.getOrDefault(event, 0);
  }

  void add(long seed, List<Fault> faults) {
    faults.stream()
        .map(Fault::label)
        .distinct()
        .forEach(
            label -> seedsByFault.computeIfAbsent(label, unused -> new ArrayList<>()).add(seed));
  }

  void builtByHugo(int words, int forecast) {
    builtSites++;
    builtWords += words;
    forecastWords += forecast;
  }

  long builtWords() {
    return builtWords;
  }

  SortedMap<String, List<Long>> seedsByFault() {
    return seedsByFault;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    events.forEach((event, count) -> text.append("%7d %s%n".formatted(count, event)));
    text.append(
        "%7d sites built by Hugo, with %d of %d forecast words%n"
            .formatted(builtSites, builtWords, forecastWords));
    long faulty = seedsByFault.values().stream().flatMap(List::stream).distinct().count();
    text.append("%7d sites with a fault%n".formatted(faulty));
    seedsByFault.forEach(
        (label, seeds) ->
            text.append("%7d %s (seed %d)%n".formatted(seeds.size(), label, seeds.get(0))));
    return text.toString();
  }
}
