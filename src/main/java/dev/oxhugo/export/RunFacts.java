package dev.oxhugo.export;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.update.SourceFacts;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Publication;
import dev.oxhugo.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells the writer what a run has learnt of its Org files. */
final class RunFacts implements SourceFacts {
  private final Sources sources;
  private final boolean complete;
  private final KeptPages kept;
  private final PrivatePages privatePages;

  /** Only a {@code complete} run takes anything off the site. */
  RunFacts(Sources sources, boolean complete, KeptPages kept) {
    this.kept = kept;
    this.sources = sources;
    this.complete = complete;
    this.privatePages = new PrivatePages(sources);
  }

  @Override
  public List<Path> files() {
    List<Path> all = new ArrayList<>(sources.opened().keySet());
    all.addAll(sources.unreadable());
    all.addAll(sources.skipped());
    return all;
  }

  @Override
  public boolean wasRead(Path file) {
    return sources.opened().containsKey(file);
  }

  @Override
  public @Nullable Path folderHiding(Path file) {
    PostFile read = sources.opened().get(file);
    if (read == null || !Publication.isPrivateAsAWhole(read.context())) {
      return null;
    }
    Path root = sources.project().rootOf(read.file());
    return root.equals(file) ? read.file().folder() : root;
  }

  @Override
  public @Nullable String titleOverSubtrees(Path file) {
    PostFile read = sources.opened().get(file);
    return read != null && read.couldBePost() && Publication.holdsOrHeldSubtreePosts(read)
        ? String.join(" ", read.file().keywords().values("TITLE"))
        : null;
  }

  @Override
  public @Nullable Path siteOf(Path file) {
    PostFile read = sources.opened().get(file);
    Site site =
        read == null
            ? null
            : sources.project().siteFor(read.file(), read.context().options().settings());
    return site == null ? null : site.folder();
  }

  /**
   * Only the {@code sources} of the site's own settings file speak for the whole site, and not for
   * a folder that another such file exports to it.
   */
  @Override
  public boolean isDropped(Path file) {
    Request request = sources.request();
    Path config = request.config();
    if (!complete
        || !request.paths().isEmpty()
        || (config != null && !FileNames.name(config).equals(SettingsLoader.CONFIG_NAME))) {
      return false;
    }
    Settings own = sources.settingsIn(request.workingFolder());
    Settings theirs = sources.settingsIn(Objects.requireNonNullElse(file.getParent(), file));
    if (own == null
        || theirs == null
        || own.origin(SiteSettings.SOURCES).layer() != Origin.Layer.CONFIG_FILE) {
      return false;
    }
    for (Path source : theirs.get(SiteSettings.SOURCES)) {
      if (file.startsWith(source)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean keepsPage(Path page) {
    return kept.keeps(page);
  }

  @Override
  public boolean keepsAsset(Path asset) {
    return kept.need(asset);
  }

  @Override
  public boolean withdrawsPage(String pathInSite, Path page, Path source, String postName) {
    return complete && privatePages.includes(pathInSite, page, source, postName);
  }

  @Override
  public boolean withdrawsAsset(Path original, Path source) {
    return complete && privatePages.mention(original, source);
  }
}
