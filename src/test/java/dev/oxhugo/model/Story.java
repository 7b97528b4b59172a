package dev.oxhugo.model;

import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The life of one site, from a seed: edits, mishaps and exports, up to the first fault. */
final class Story {
  static final int STEPS = 18;
  private static final int FAULTS_TOLD = 4;

  private final Program program;
  private final Path folder;
  private final long seed;
  private final Sources sources = new Sources();
  private final Past past = new Past();
  private final List<String> log = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<Tally.Event> events = new ArrayList<>();
  private Map<String, String> saved = Map.of();

  private Story(Program program, Path folder, long seed) {
    this.program = program;
    this.folder = folder;
    this.seed = seed;
  }

  /** Each step has dice of its own, so that others can be skipped to shorten a story. */
  static Story play(Program program, Path folder, long seed, Set<Integer> skipped)
      throws IOException {
    Story story = new Story(program, Files.createDirectories(folder), seed);
    story.begin();
    for (int step = 0; step < STEPS && story.faults.isEmpty(); step++) {
      if (!skipped.contains(step)) {
        story.take(step);
      }
    }
    return story;
  }

  List<Fault> faults() {
    return faults;
  }

  List<Tally.Event> events() {
    return events;
  }

  String log() {
    return String.join("\n", log);
  }

  private Chance chance(int step) {
    return new Chance(seed * (STEPS + 1) + step);
  }

  private void begin() throws IOException {
    Chance chance = chance(STEPS);
    new Author(sources, chance).writeSite();
    if (chance.percent(30)) {
      log.add(new Mishaps(folder, sources, past, chance).addTwinOfImage());
    }
  }

  private void take(int step) throws IOException {
    Chance chance = chance(step);
    Mishaps mishaps = new Mishaps(folder, sources, past, chance);
    int choice = chance.below(100);
    if (step == STEPS - 1 || (step == 0 && choice < 85)) {
      export(Request.whole(sources));
    } else if (step % 3 == 0 || step == STEPS - 2) {
      Export export = export(Request.any(sources, chance));
      if (choice % 10 == 0 && faults.isEmpty()) {
        log.add(mishaps.interrupt(export));
      }
    } else if (choice < 12) {
      log.add(mishaps.any());
    } else if (choice < 15) {
      branchAndMerge(chance, mishaps);
    } else {
      edit(chance);
    }
  }

  private void edit(Chance chance) {
    Author author = new Author(sources, chance);
    for (int edits = 1 + chance.below(2); edits > 0; edits--) {
      log.add(author.edit());
    }
  }

  /** One branch adds a note and the other makes any edits. Both export. */
  private void branchAndMerge(Chance chance, Mishaps mishaps) throws IOException {
    save();
    Snapshot base = Snapshot.of(folder);
    Map<String, String> baseSources = saved;
    OrgFile added = new Author(sources, chance).addFile(Entry.Kind.NOTE);
    log.add("our branch adds " + added);
    Set<OrgFile> seenInBase = Set.copyOf(past.seenWithSetupFile);
    Snapshot ours = export(Request.whole(sources)).after();
    if (!faults.isEmpty()) {
      return;
    }
    for (String path : base.changedIn(ours)) {
      base.restore(folder, path);
    }
    saved = baseSources;
    sources.files.remove(added);
    past.seenWithSetupFile.retainAll(seenInBase);
    log.add("their branch starts before that");
    edit(chance);
    export(Request.whole(sources));
    if (faults.isEmpty()) {
      sources.files.add(added);
      log.add(mishaps.merge(base, ours));
    }
  }

  private void save() throws IOException {
    Map<String, String> texts = sources.asFiles();
    for (String path : saved.keySet()) {
      if (!texts.containsKey(path)) {
        Files.delete(folder.resolve(path));
      }
    }
    Shell shell = new Shell(folder);
    texts.entrySet().stream()
        .filter(file -> !file.getValue().equals(saved.get(file.getKey())))
        .forEach(file -> shell.write(file.getKey(), file.getValue()));
    saved = texts;
  }

  private Export export(Request request) throws IOException {
    save();
    Snapshot before = Snapshot.of(folder);
    Shell.Result result = program.run(folder, request.words().toArray(String[]::new));
    Export export = new Export(request, result, before, Snapshot.of(folder));
    log.add("$ " + request + "  # exit " + result.status());
    check(export);
    past.remember(export, sources);
    return export;
  }

  private void check(Export export) {
    LeakCheck leaks = new LeakCheck(sources, past, export);
    faults.addAll(leaks.faults());
    faults.addAll(LossCheck.faults(sources, past, export));
    export
        .messages()
        .filter(message -> message.kind().equals("internal"))
        .forEach(message -> faults.add(new Fault(Fault.Kind.CRASH, "internal", message.line())));
    events.add(export.request().isWhole() ? Tally.Event.WHOLE_EXPORT : Tally.Event.PARTIAL_EXPORT);
    events.addAll(leaks.events());
    if (!faults.isEmpty()) {
      export
          .result()
          .err()
          .lines()
          .filter(line -> !line.startsWith(" "))
          .forEach(line -> log.add("  " + line));
      faults.stream()
          .limit(FAULTS_TOLD)
          .forEach(fault -> log.add("FAULT " + fault.kind() + ": " + fault.detail()));
    }
  }
}
