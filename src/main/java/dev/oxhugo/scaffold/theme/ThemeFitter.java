package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.edit.HugoValue;
import dev.oxhugo.hugo.theme.Layouts;
import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.SiteSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks of a site's layouts each question that decides how a page must be written. */
public final class ThemeFitter {
  private final Path site;
  private final HugoConfig config;
  private final Layouts withAdditions;
  private final Layouts layouts;
  private final boolean resizes;

  public ThemeFitter(Path site, HugoConfig config, Layouts layouts, boolean resizes) {
    this.resizes = resizes;
    this.site = site;
    this.config = config;
    this.withAdditions = layouts;
    List<Template> others = new ArrayList<>(layouts.templates());
    others.removeIf(Addition::isOne);
    this.layouts = new Layouts(others, layouts.themes(), layouts.missing());
  }

  /** The hooks and shortcodes of an earlier {@code init} that now hide one of the theme's. */
  public List<Addition> inTheWay() {
    List<Addition> hiding = new ArrayList<>();
    for (Addition addition : Addition.values()) {
      List<Template> rivals = withAdditions.templates().stream().filter(addition::rivals).toList();
      if (rivals.stream().anyMatch(Addition::isOne)
          && rivals.stream().anyMatch(Template::isOfTheme)) {
        hiding.add(addition);
      }
    }
    return hiding;
  }

  /**
   * Reads the layouts, and has Hugo try what they suggest.
   *
   * @param hugo the program, or null if it is not installed
   * @param largest the section that has most pages, or ""
   */
  public Fit fit(@Nullable String hugo, String largest) {
    List<String> sections = SectionChoice.candidates(config, layouts, largest);
    String obstacle = "Hugo is not on the PATH";
    if (hugo != null) {
      try (ThemeTrial trial = new ThemeTrial(hugo, site, config, layouts)) {
        HugoNeeds.add(HugoValue.UNSAFE, trial.site(), new Problems());
        HugoNeeds.forMath(config)
            .forEach(need -> HugoNeeds.add(need, trial.site(), new Problems()));
        Optional<String> section = SectionChoice.tried(sections, trial);
        if (section.isPresent()) {
          Fit fit = choose(trial, section.get());
          if (trial.isTooOld()) {
            fit.cautions()
                .add("Math and alerts need Hugo 0.141 or later; the one on the PATH is older.");
          }
          return fit;
        }
        obstacle = "Hugo could not build a sample: " + trial.failure();
      } catch (IOException | UncheckedIOException failure) {
        obstacle = "the site could not be copied: " + failure.getMessage();
      }
    }
    Fit fit = choose(null, sections.get(0));
    fit.cautions().add("The theme was read but not tried, since " + obstacle);
    return fit;
  }

  private Fit choose(@Nullable ThemeTrial trial, String section) {
    Fit fit = new Fit();
    fit.choose(
        "The theme's section for posts, which is part of their addresses.",
        Fit.line(SiteSettings.SECTION, section));
    PageKeys keys = new PageKeys(layouts.templates());
    Sample post = TypeChoice.addTo(fit, new Evidence(layouts, keys, trial, Sample.plain(section)));
    Evidence evidence = new Evidence(layouts, keys, trial, post);
    AddressChoice.addTo(fit, evidence, config, resizes);
    AuthorChoice.addTo(fit, evidence);
    CoverChoice.addTo(fit, evidence);
    MathChoice.addTo(fit, evidence);
    MermaidChoice.addTo(fit, evidence);
    AlertChoice.addTo(fit, evidence);
    return fit;
  }
}
