package dev.oxhugo.migrate.emacs;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.migrate.draft.PortablePaths;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.emacs.LispForms.Form;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.type.BadValue;
import dev.oxhugo.settings.type.CollectionTypes;
import dev.oxhugo.settings.type.ScalarTypes;
import dev.oxhugo.settings.type.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings and the export's Lisp in some configuration files. Nothing is evaluated. */
public final class EmacsConfig {
  private static final Map<String, String> OLDER_NAMES =
      Map.of("org-hugo-default-section-directory", "org-hugo-section");

  private final Path root;
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();
  private final List<LispUse> uses = new ArrayList<>();

  /** Paths are written from {@code root}, the folder of oxhugo.toml. */
  public EmacsConfig(List<FileSource> files, Path root, Problems problems) {
    this.root = root;
    List<Form> forms = new ArrayList<>();
    files.forEach(file -> forms.addAll(LispForms.in(file, problems)));
    forms.forEach(this::read);
    uses.addAll(ExportHooks.in(forms));
    uses.sort(
        Comparator.comparing((LispUse use) -> use.at().file())
            .thenComparing(use -> use.at().line()));
  }

  /** Each variable's last value, unless that is the default. */
  public List<Proposal> proposals() {
    return proposals.values().stream().filter(proposal -> !proposal.isDefault()).toList();
  }

  public List<LispUse> uses() {
    return uses;
  }

  private void read(Form form) {
    List<Sexp> arguments = form.arguments();
    switch (form.head()) {
      case "setq", "setq-default", "setq!", "setopt", "csetq", "customize-set-variable" -> {
        for (int i = 0; i + 1 < arguments.size(); i += 2) {
          set(form.argument(i), arguments.get(i + 1), false, form);
        }
      }
      case "custom-set-variables", "custom-set-variables!" ->
          arguments.forEach(entry -> setFrom(entry.unquoted(), form));
      case "use-package", "use-package!", "leaf" -> readCustom(form);
      case "add-to-list" -> {
        if (arguments.size() > 1) {
          set(form.argument(0), arguments.get(1), true, form);
        }
      }
      case "push" -> {
        if (arguments.size() > 1) {
          set(form.argument(1), arguments.get(0), true, form);
        }
      }
      case "require" -> {
        if (form.argument(0).isSymbol("org-inlinetask")
            && !proposals.containsKey(OrgSettings.INLINETASK_MIN_LEVEL.key())) {
          set(new Sexp.Symbol("org-inlinetask-min-level"), new Sexp.Int(15), false, form);
        }
      }
      default -> {}
    }
  }

  /** After {@code :custom} come {@code (variable value)} entries, or one list of them. */
  private void readCustom(Form form) {
    boolean custom = false;
    for (Sexp item : form.arguments()) {
      if (item instanceof Sexp.Symbol symbol && symbol.name().startsWith(":")) {
        custom = symbol.name().equals(":custom");
      } else if (custom) {
        (item.car() instanceof Sexp.Symbol ? List.of(item) : item.items())
            .forEach(entry -> setFrom(entry, form));
      }
    }
  }

  private void setFrom(Sexp entry, Form form) {
    if (entry instanceof Sexp.DottedList pair) {
      set(entry.car(), pair.tail(), false, form);
    } else if (entry.items().size() > 1) {
      set(entry.car(), entry.items().get(1), false, form);
    }
  }

  private void set(Sexp variable, Sexp expression, boolean adding, Form form) {
    String name = variable.princ();
    Setting<?> setting = SettingCatalog.byVariable(OLDER_NAMES.getOrDefault(name, name));
    // The site is the one that is being migrated, wherever Emacs saw it.
    if (setting == null || setting.equals(SiteSettings.BASE_DIR)) {
      return;
    }
    Location at = form.at().locate();
    Sexp value = constant(expression);
    if (value == null) {
      uses.add(new LispUse(at, "a computed value of " + name, setting.key()));
      return;
    }
    Sexp whole = adding ? Sexp.list(List.of(value)) : value;
    // One entry that is a function must not cost a table its others.
    boolean table = setting.type().equals(CollectionTypes.TEXT_TABLE);
    for (Sexp part :
        table ? whole.items().stream().map(e -> Sexp.list(List.of(e))).toList() : List.of(whole)) {
      try {
        propose(setting, convert(setting, part, at), adding, name + " in " + place(at) + ".");
      } catch (BadValue unusable) {
        String what = table ? "the entry " + part.car().car().princ() : "the value";
        uses.add(new LispUse(at, what + " of " + name, setting.key()));
      }
    }
  }

  private void propose(Setting<?> setting, ConfigValue value, boolean adding, String source) {
    String evidence = "From " + source;
    if (value instanceof ConfigValue.Table table) {
      table
          .entries()
          .forEach((key, entry) -> put(new Proposal(setting, key, entry.value(), evidence)));
    } else if (adding && value instanceof ConfigValue.Sequence added) {
      Proposal earlier = proposals.get(setting.key());
      Set<ConfigValue> items = new LinkedHashSet<>();
      if ((earlier != null ? earlier.value() : defaultOf(setting))
          instanceof ConfigValue.Sequence before) {
        items.addAll(before.items());
      }
      items.addAll(added.items());
      put(Proposal.of(setting, new ConfigValue.Sequence(List.copyOf(items)), evidence));
    } else {
      put(Proposal.of(setting, value, evidence));
    }
  }

  private void put(Proposal proposal) {
    proposals.put(proposal.name(), proposal);
  }

  private static <T> ConfigValue defaultOf(Setting<T> setting) {
    return setting.type().toConfig(setting.defaultValue());
  }

  private <T> ConfigValue convert(Setting<T> setting, Sexp value, Location at) throws BadValue {
    ValueType<T> type = setting.type();
    ConfigValue converted =
        type.toConfig(type.fromLisp(value, Objects.requireNonNull(at.file().getParent())));
    return type.equals(CollectionTypes.PATHS) || type.equals(ScalarTypes.PATH)
        ? portable(converted)
        : converted;
  }

  private ConfigValue portable(ConfigValue paths) {
    if (paths instanceof ConfigValue.Sequence list) {
      return new ConfigValue.Sequence(list.items().stream().map(this::portable).toList());
    }
    return paths instanceof ConfigValue.Text path
        ? new ConfigValue.Text(PortablePaths.of(Path.of(path.value()), root))
        : paths;
  }

  private static String place(Location at) {
    return FileNames.name(at.file()) + ", line " + at.line();
  }

  /** The value of an expression that is plain data; null if Emacs would have to compute it. */
  private static @Nullable Sexp constant(Sexp expression) {
    if (expression instanceof Sexp.Symbol symbol) {
      return symbol.isNil() || symbol.isSymbol("t") ? symbol : null;
    }
    List<Sexp> items = expression.items();
    if (items.isEmpty() || expression.car().isSymbol("quote")) {
      return expression.unquoted();
    }
    if (expression.car().isSymbol("`") && items.size() == 2) {
      return hasComma(items.get(1)) ? null : items.get(1);
    }
    if (expression.car().isSymbol("expand-file-name") && items.size() == 2) {
      return constant(items.get(1));
    }
    if (!expression.car().isSymbol("list")) {
      return null;
    }
    List<Sexp> values = new ArrayList<>();
    for (Sexp item : expression.cdr().items()) {
      Sexp value = constant(item);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return Sexp.list(values);
  }

  private static boolean hasComma(Sexp template) {
    return template.isSymbol(",")
        || template.isSymbol(",@")
        || template.items().stream().anyMatch(EmacsConfig::hasComma);
  }
}
