package dev.oxhugo.migrate.emacs;

import dev.oxhugo.report.Location;

/**
 * Lisp that took part in the export, and that oxhugo does not run.
 *
 * @param what such as "advice on org-hugo-link"
 * @param instead what does its job in oxhugo, or ""
 */
public record LispUse(Location at, String what, String instead) {}
