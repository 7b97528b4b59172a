package dev.oxhugo.output.plan;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.report.Location;

/**
 * A page with its place in the site.
 *
 * @param source the Org file, as the manifest names it
 */
record PageClaim(PageOutput page, TargetFile destination, TargetFile present, String source) {
  String key() {
    return destination.key();
  }

  /** The post and where it stands, for a message at another post. */
  String describe() {
    Location at = page.origin().locate();
    return "\"" + page.postName() + "\" (" + at.file() + ":" + at.line() + ")";
  }

  Step failed() {
    return Step.leaving(
        new FileResult(
            FileResult.Kind.PAGE, FileResult.Status.FAILED, destination.path(), null, page),
        destination);
  }
}
