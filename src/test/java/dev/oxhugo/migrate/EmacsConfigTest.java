package dev.oxhugo.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EmacsConfigTest extends MigrationTestBase {
  @BeforeEach
  void writePost() {
    shell.write("content-org/blog.org", post("Tern", "tern", "It dives."));
  }

  @Test
  void readsEachWayOfSettingAVariable() {
    shell.write(
        "../init.el",
        """
        (setq fill-column 80 user-full-name "Ann" org-hugo-base-dir "~/blog")
        (with-eval-after-load 'org
          (setopt org-todo-keywords '((sequence "TODO(t)" "DRAFT" "|" "DONE")))
          (add-to-list 'org-export-exclude-tags "diary"))
        (use-package ox-hugo
          :custom
          (org-hugo-default-section-directory "notes")
          (org-hugo-export-with-toc 2 "Two levels.")
          :config
          (setq org-cite-global-bibliography (list "site/refs.bib")))
        (use-package other :disabled :custom (org-hugo-footer "No."))
        (custom-set-variables '(org-hugo-front-matter-format "yaml") '(org-hugo-goldmark t))
        (setq org-export-global-macros `(("club" . "Field Club") ("now" . my-now)))
        ;; (setq org-hugo-footer "No.")
        (setq org-hugo-date-format (my-format))
        """);
    shell.write("refs.bib", "");

    assertThat(migrate("--from", "../init.el"))
        .contains(
            "init.el:13: the entry now of org-export-global-macros; use macros",
            "init.el:15: a computed value of org-hugo-date-format; use date-format");

    assertThat(settings())
        .containsExactlyInAnyOrder(
            "sources = [\"content-org\"]",
            "section = \"notes\"",
            "front-matter-format = \"yaml\"",
            "author = \"Ann\"",
            "exclude-tags = [\"noexport\", \"diary\"]",
            "with-toc = 2",
            "todo-keywords = [\"TODO(t) DRAFT | DONE\"]",
            "cite-global-bibliography = [\"refs.bib\"]",
            "[macros]",
            "club = \"Field Club\"");
    assertThat(shell.read("oxhugo.toml")).contains("# From user-full-name in init.el, line 1.\n");
  }

  @Test
  void readsTheTangledBlocksOfALiterateConfigurationPastAnError() {
    shell.write(
        "config.org",
        """
        #+title: Emacs
        Prose (setq user-mail-address "no").
        * Blog
        #+begin_src emacs-lisp
        (broken #<buffer>)
        (setq user-full-name "Ann")
        #+end_src
        #+begin_src emacs-lisp :tangle no
        (setq org-hugo-footer "No.")
        #+end_src
        * COMMENT Old
        #+begin_src elisp
        (setq user-full-name "Bo")
        #+end_src
        """);

    Result result = shell.run("migrate", "--from", "config.org");

    assertThat(result.err()).startsWith("config.org:5:9: warning:");
    assertThat(settings()).containsExactly("sources = [\"content-org\"]", "author = \"Ann\"");
    assertThat(shell.read("oxhugo.toml")).contains("config.org, line 6.");
  }

  @Test
  void listsTheLispThatTouchesTheExport() {
    shell.write(
        "publish.el",
        """
        (defun my-refs (backend) (insert (org-roam-backlinks-get node)))
        (add-hook 'org-export-before-processing-hook #'my-refs)
        (advice-add 'org-hugo-special-block :around #'my-box)
        (org-link-set-parameters "tube" :export #'my-tube)
        (org-link-set-parameters "mail" :follow #'my-mail)
        (add-to-list 'org-export-filter-bold-functions 'my-shout)
        (add-hook 'org-mode-hook #'org-hugo-auto-export-mode)
        (add-hook 'org-mode-hook #'flyspell-mode)
        """);

    assertThat(migrate("--dry-run")).contains("read them with --from:\n  publish.el\n");
    assertThat(migrate("--from", "publish.el"))
        .contains(
            """
            and will not run:
              publish.el:2: a function on org-export-before-processing-hook; use backlinks
              publish.el:3: advice on org-hugo-special-block; use paired-shortcodes, special-block-type-properties, or alerts
              publish.el:4: the link type tube; use [links]
              publish.el:6: a function on org-export-filter-bold-functions; no setting does its job
              publish.el:7: a function on org-mode-hook; use oxhugo watch

            """);
  }

  @Test
  void thePagesOutrankTheConfiguration() {
    shell.write("content/posts/tern.md", page("Tern", "author = [\"Ann\"]\n", "It dives."));
    shell.write(
        "init.el",
        "(setq user-full-name \"Bo\" org-hugo-section \"work\" org-hugo-footer \"Bye\")");

    assertThat(migrate("--from", "init.el"))
        .contains("say otherwise:\n  author = \"Bo\"\n  section = \"work\"\n  footer = \"Bye\"\n");

    assertThat(settings()).containsExactly("sources = [\"content-org\"]", "author = \"Ann\"");
  }

  @Test
  void aMissingFileIsAnError() {
    Result result = shell.run("migrate", "--from", "init.el");

    assertThat(result.status()).isOne();
    assertThat(result.err()).contains("there is no such file");
    assertThat(shell.exists("oxhugo.toml")).isFalse();
  }
}
