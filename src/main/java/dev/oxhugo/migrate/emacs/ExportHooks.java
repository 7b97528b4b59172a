package dev.oxhugo.migrate.emacs;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.migrate.emacs.LispForms.Form;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the hooks, filters, advice and link types that touch the export. */
final class ExportHooks {
  private static final Pattern EXPORTER =
      Pattern.compile("org-(hugo|blackfriday|export|md|cite)-.*");
  private static final Pattern EXPORT_HOOK =
      Pattern.compile("org-export-(before|after|filter)-.*|org-hugo-.*-hook");

  /** What Lisp that mentions some words usually does, and what does that in oxhugo. */
  private record Job(Pattern words, String setting) {
    Job(String words, String setting) {
      this(Pattern.compile(words), setting);
    }
  }

  private static final List<Job> JOBS =
      List.of(
          new Job("auto-export|after-save", "oxhugo watch"),
          new Job("backlink", "backlinks"),
          new Job("lastmod|last[-_]modified", "auto-set-lastmod, or lastmod-from"),
          new Job("anchor|org-export-get-reference", "anchor-functions, or unique-anchors"),
          new Job("special-block", "paired-shortcodes, special-block-type-properties, or alerts"),
          new Job("org-hugo-link|org-md-link|relref", "link-style, or [links]"),
          new Job("bundle", "bundle-every-post"),
          new Job("hugo[-_]section|pub-dir", "section-from-folder"),
          new Job("front-matter", "author-as-string, or custom-params"),
          new Job("org-ref|org-cite", "cite-export-processors"),
          new Job("multibyte|chinese|cjk", "locale"),
          new Job("private|publish", "publish-tags"),
          new Job("footer|point-max", "footer"));

  private final Map<String, Sexp> functions = new HashMap<>();
  private final List<LispUse> uses = new ArrayList<>();

  private ExportHooks() {}

  static List<LispUse> in(List<Form> forms) {
    ExportHooks hooks = new ExportHooks();
    for (Form form : forms) {
      if (form.head().endsWith("defun")) {
        hooks.functions.put(form.argument(0).princ(), form.sexp());
      }
    }
    forms.forEach(hooks::check);
    return hooks.uses;
  }

  private void check(Form form) {
    String first = form.argument(0).princ();
    switch (form.head()) {
      case "add-hook", "add-hook!", "add-to-list" -> hook(form, first);
      case "push", "cl-pushnew" -> hook(form, form.argument(1).princ());
      case "setq", "setq-default", "setopt" -> {
        for (int i = 0; i < form.arguments().size(); i += 2) {
          hook(form, form.argument(i).princ());
        }
      }
      case "advice-add", "defadvice", "define-advice", "defadvice!", "add-function" ->
          form.arguments().stream()
              .map(argument -> argument.unquoted().princ())
              .filter(EXPORTER.asMatchPredicate())
              .findFirst()
              .ifPresent(name -> add(form, "advice on " + name));
      case "defun" -> {
        if (first.matches("org-(hugo|blackfriday)-.*")) {
          add(form, "a definition of " + first);
        }
      }
      case "org-link-set-parameters", "org-add-link-type" -> {
        if (form.arguments().stream().anyMatch(argument -> argument.isSymbol(":export"))
            || (form.head().equals("org-add-link-type") && form.arguments().size() > 2)) {
          uses.add(new LispUse(form.at().locate(), "the link type " + first, "[links]"));
        }
      }
      default -> {}
    }
  }

  private void hook(Form form, String name) {
    if (EXPORT_HOOK.matcher(name).matches()
        || (name.endsWith("-hook") && code(form).matches("(?s).*org-hugo-(auto-)?export.*"))) {
      add(form, "a function on " + name);
    }
  }

  private void add(Form form, String what) {
    String code = Strings.lower(code(form));
    String instead =
        JOBS.stream()
            .filter(job -> job.words().matcher(code).find())
            .map(Job::setting)
            .findFirst()
            .orElse("");
    uses.add(new LispUse(form.at().locate(), what, instead));
  }

  /** The form, and the definitions of the functions that it names. */
  private String code(Form form) {
    StringBuilder code = new StringBuilder(form.sexp().prin1());
    for (Sexp argument : form.arguments()) {
      Sexp definition = functions.get(argument.unquoted().princ());
      code.append(definition == null ? "" : definition.prin1());
    }
    return code.toString();
  }
}
