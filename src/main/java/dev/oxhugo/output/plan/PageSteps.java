package dev.oxhugo.output.plan;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.LastmodLine;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.Manifest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compares a page with the file that it is to replace. Safe for many threads. */
record PageSteps(Manifest manifest, Backups backups, Findings findings) {
  /** {@code hash} is for the manifest, which passes over the line ends that git has changed. */
  record Planned(Step step, String hash) {}

  Planned plan(PageClaim claim) throws IOException {
    PageOutput page = claim.page();
    TargetFile present = claim.present();
    if (!present.exists()) {
      return writing(claim, page, null, null);
    }
    byte[] found = present.read();
    byte[] wanted = page.text().getBytes(StandardCharsets.UTF_8);
    String foundHash = ContentHash.of(found);
    if (Arrays.equals(found, wanted)) {
      return new Planned(unchanged(claim, page, foundHash), foundHash);
    }
    byte[] old = withLineEndsOf(page.text(), found);
    String oldText = new String(old, StandardCharsets.UTF_8);
    if (page.automaticLastmod() != null && !differsOnlyInLastmod(page, oldText)) {
      page = manifest.adopted().keepingLastmod(claim.key(), page, old);
    }
    if (findings.isKept(claim.key())
        || Arrays.equals(old, page.text().getBytes(StandardCharsets.UTF_8))
        || differsOnlyInLastmod(page, oldText)) {
      return new Planned(unchanged(claim, page, foundHash), ContentHash.of(old));
    }
    TargetFile backup =
        manifest.adopted().keptFor(page.file()) != null
            ? backups.placeFor(present, foundHash)
            : backups.beforeReplacing(claim.key(), present, foundHash);
    return writing(claim, page, found, backup);
  }

  private static Step unchanged(PageClaim claim, PageOutput page, String hash) {
    TargetFile file = claim.destination();
    FileResult result =
        new FileResult(FileResult.Kind.PAGE, FileResult.Status.UNCHANGED, file.path(), null, page);
    return new Step(result, file, claim.present(), null, new Step.Leave(), hash);
  }

  private static Planned writing(
      PageClaim claim, PageOutput page, byte @Nullable [] before, @Nullable TargetFile backup) {
    TargetFile file = claim.destination();
    FileResult.Status status =
        before == null ? FileResult.Status.CREATED : FileResult.Status.UPDATED;
    FileResult result = new FileResult(FileResult.Kind.PAGE, status, file.path(), before, page);
    TargetFile present = before == null ? null : claim.present();
    return new Planned(
        new Step(result, file, present, backup, new Step.Write(page.text()), ""), "");
  }

  /**
   * Whether the old page is this one with another value on the marked line, or from before it was
   * due.
   */
  private static boolean differsOnlyInLastmod(PageOutput page, String old) {
    LastmodLine line = page.automaticLastmod();
    if (line == null) {
      return false;
    }
    String text = page.text();
    int value = line.start();
    while (value < line.end() && text.charAt(value) != '=' && text.charAt(value) != ':') {
      value++;
    }
    if (line.optional()
        && old.equals(text.substring(0, line.start()) + text.substring(line.end()))) {
      return true;
    }
    int end = text.indexOf('\n', value);
    int oldEnd = old.indexOf('\n', value);
    return end >= 0
        && oldEnd >= 0
        && old.regionMatches(0, text, 0, value + 1)
        && old.substring(oldEnd).equals(text.substring(end));
  }

  /** Undoes git's {@code core.autocrlf}, so that a checkout on Windows is no edit. */
  private static byte[] withLineEndsOf(String page, byte[] found) {
    return page.indexOf('\r') >= 0
        ? found
        : new String(found, StandardCharsets.ISO_8859_1)
            .replace("\r\n", "\n")
            .getBytes(StandardCharsets.ISO_8859_1);
  }
}
