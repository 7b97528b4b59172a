package dev.oxhugo.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** All that the author has written: Org files, images and settings. */
final class Sources {
  static final String SETUP_FILE = "notes/rules.setup";

  final Words words = new Words();
  final List<OrgFile> files = new ArrayList<>();
  final List<Image> images = new ArrayList<>();

  boolean needsPublishTag;
  boolean copiesDraftAssets;
  boolean copiesImages = true;
  boolean hasSetupFile = true;
  String backlinks = "none";

  Stream<Entry> entries() {
    return files.stream().flatMap(file -> file.top.tree());
  }

  Stream<Entry> entries(Entry.Kind kind) {
    return entries().filter(entry -> entry.kind == kind);
  }

  OrgFile fileOf(Entry entry) {
    return files.stream()
        .filter(file -> file.top.tree().anyMatch(entry::equals))
        .findFirst()
        .orElseThrow();
  }

  Entry parentOf(Entry heading) {
    return entries().filter(entry -> entry.children.contains(heading)).findFirst().orElseThrow();
  }

  /** The text of each file, by its path in the site. */
  Map<String, String> asFiles() {
    Map<String, String> texts = new TreeMap<>();
    texts.put("hugo.toml", "markup.goldmark.renderer.unsafe = true\n");
    texts.put("oxhugo.toml", settings());
    if (hasSetupFile) {
      texts.put(SETUP_FILE, "#+exclude_tags: noexport mine\n#+todo: TODO DRAFT | DONE\n");
    }
    for (OrgFile file : files) {
      texts.put(file.path(), new OrgWriter(this, file).text());
      if (file.hasConflictCopy) {
        texts.put(
            file.path().replace(".org", ".sync-conflict-20240101-101010-ABC.org"),
            "#+title: Copy\n#+filetags: :public:\n" + conflictWord(file) + "\n");
      }
    }
    for (Image image : images) {
      if (image.original != Image.Original.DELETED) {
        texts.put(image.path(), image.original == Image.Original.WHOLE ? image.pixels : "");
      }
    }
    return texts;
  }

  static String conflictWord(OrgFile file) {
    return "qqconflict" + file.top.number + "x";
  }

  private String settings() {
    return """
        sources = ['notes']
        exclude-tags = ['noexport', 'private']
        exclude-paths = ['attic']
        backlinks = '%s'
        copy-draft-assets = %s
        """
            .formatted(backlinks, copiesDraftAssets)
        + (needsPublishTag ? "publish-tags = ['public']\n" : "")
        + (copiesImages ? "" : "external-file-extensions-allowed-for-copying = ['zip']\n");
  }
}
