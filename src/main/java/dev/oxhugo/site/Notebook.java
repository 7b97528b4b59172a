package dev.oxhugo.site;

import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.site.notes.RoamProperties;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** All Org files under some folders, indexed by id, title, alias and Denote identifier. */
public final class Notebook {
  private final Project project;
  private final List<Path> roots;
  private final List<Path> given;
  private final Once<List<PostFile>> files = new Once<>();
  private final Once<Map<String, List<NoteLibrary.Place>>> ids = new Once<>();
  private final Once<Map<String, List<NoteLibrary.Place>>> titles = new Once<>();

  Notebook(Project project, List<Path> roots, List<Path> given) {
    this.project = project;
    this.roots = roots;
    this.given = given;
  }

  /** The readable files, in path order. */
  public List<PostFile> files() {
    return files.get(
        () -> {
          Set<Path> paths = new TreeSet<>();
          List<Path> places = new ArrayList<>(roots);
          for (Path path : given) {
            if (!isUnderRoot(path)) {
              places.add(path);
            }
          }
          for (Path place : places) {
            if (project.reader().allows(place)) {
              paths.addAll(
                  project.disk().isFolder(place)
                      ? project.disk().orgFilesUnder(place, new ArrayList<>())
                      : List.of(place));
            }
          }
          List<PostFile> readable = new ArrayList<>();
          for (Path path : paths) {
            PostFile file = project.tryOpen(path);
            if (file != null && !PrivateFiles.isConflictCopy(project, path)) {
              readable.add(file);
            }
          }
          return readable;
        });
  }

  /** Whether a link names a note by its title or its Denote identifier. */
  public static boolean namesNote(Link link) {
    return link.type().equals(Link.FUZZY)
        && (link.path().startsWith("roam:") || link.path().startsWith("denote:"));
  }

  NoteLibrary.@Nullable Place find(Link link, OrgFile from) {
    String name = link.type().equals(Link.ID) ? "id:" + link.path() : link.path();
    if (link.type().equals(Link.FUZZY) && name.startsWith("roam:")) {
      return nearest(
          titles
              .get(this::indexTitles)
              .get(Strings.lower(Strings.collapse(name.substring("roam:".length())))),
          from);
    }
    if (!link.type().equals(Link.ID) && !namesNote(link)) {
      Node node =
          link.type().equals(Link.CUSTOM_ID)
              ? from.index().headlines().withId(name)
              : from.index().search(name);
      return node == null ? null : new NoteLibrary.Place(from, node);
    }
    int separator = name.indexOf("::");
    NoteLibrary.Place place =
        nearest(
            ids.get(this::indexIds).get(separator < 0 ? name : name.substring(0, separator)), from);
    if (place == null || separator < 0) {
      return place;
    }
    Node node = place.file().index().search(name.substring(separator + 2));
    return node == null ? null : new NoteLibrary.Place(place.file(), node);
  }

  private boolean isUnderRoot(Path path) {
    for (Path root : roots) {
      if (path.startsWith(root)) {
        return true;
      }
    }
    return false;
  }

  /** Of several notes with one name, the linking file's own, else one beside it, else the first. */
  private static NoteLibrary.@Nullable Place nearest(
      @Nullable List<NoteLibrary.Place> places, OrgFile from) {
    if (places == null) {
      return null;
    }
    NoteLibrary.Place best = places.get(0);
    for (NoteLibrary.Place place : places) {
      if (place.file() == from) {
        return place;
      }
      if (!best.file().folder().equals(from.folder())
          && place.file().folder().equals(from.folder())) {
        best = place;
      }
    }
    return best;
  }

  private Map<String, List<NoteLibrary.Place>> indexIds() {
    Map<String, List<NoteLibrary.Place>> index = new HashMap<>();
    for (PostFile posts : files()) {
      OrgFile file = posts.file();
      NoteLibrary.Place whole = new NoteLibrary.Place(file, null);
      add(index, "id:", NodeProperty.find(file.document().properties(), "ID"), whole);
      Assignment identifier = file.keywords().first("IDENTIFIER");
      add(
          index,
          "denote:",
          identifier != null ? identifier.value() : NoteName.of(file.path()).identifier(),
          whole);
      addHeadlineIds(index, file, file.document().headlines());
    }
    return index;
  }

  private static void addHeadlineIds(
      Map<String, List<NoteLibrary.Place>> index, OrgFile file, List<Headline> headlines) {
    for (Headline headline : headlines) {
      add(index, "id:", headline.heading().property("ID"), new NoteLibrary.Place(file, headline));
      addHeadlineIds(index, file, headline.headlines());
    }
  }

  private Map<String, List<NoteLibrary.Place>> indexTitles() {
    Map<String, List<NoteLibrary.Place>> index = new HashMap<>();
    Map<String, List<NoteLibrary.Place>> aliases = new HashMap<>();
    for (PostFile posts : files()) {
      OrgFile file = posts.file();
      NoteLibrary.Place whole = new NoteLibrary.Place(file, null);
      Assignment title = file.keywords().joined("TITLE", " ");
      addNames(index, title == null ? List.of() : List.of(title.value()), whole);
      addNames(aliases, RoamProperties.aliases(file, file.top()), whole);
      for (Node node : file.index().headlines().nodes()) {
        if (node instanceof Headline headline && headline.heading().property("ID") != null) {
          addNames(
              index, List.of(headline.heading().rawTitle()), new NoteLibrary.Place(file, node));
          addNames(
              aliases,
              RoamProperties.aliases(file, file.top().child(headline)),
              new NoteLibrary.Place(file, node));
        }
      }
    }
    aliases.putAll(index);
    return aliases;
  }

  private static void addNames(
      Map<String, List<NoteLibrary.Place>> index, List<String> names, NoteLibrary.Place place) {
    for (String name : names) {
      add(index, "", Strings.lower(Strings.collapse(name)), place);
    }
  }

  private static void add(
      Map<String, List<NoteLibrary.Place>> index,
      String prefix,
      @Nullable String name,
      NoteLibrary.Place place) {
    if (name != null) {
      List<NoteLibrary.Place> fresh = new ArrayList<>(1);
      Objects.requireNonNullElse(index.putIfAbsent(prefix + name, fresh), fresh).add(place);
    }
  }
}
