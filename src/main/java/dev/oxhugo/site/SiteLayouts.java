package dev.oxhugo.site;

import dev.oxhugo.hugo.theme.Layouts;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The layouts of a run's sites, each listed on first use. */
public final class SiteLayouts {
  private final Map<Path, Once<Layouts>> bySite = new ConcurrentHashMap<>();

  private SiteLayouts() {}

  public static Layouts of(Post post) {
    Project project = post.project();
    Site site = post.path().site();
    return project
        .shared(SiteLayouts.class, unused -> new SiteLayouts())
        .bySite
        .computeIfAbsent(site.folder(), unused -> new Once<>())
        .get(
            () ->
                Layouts.of(
                    site.folder(),
                    site.config(),
                    project.environment().variables(),
                    project.reader()));
  }
}
