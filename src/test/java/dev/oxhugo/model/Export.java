package dev.oxhugo.model;

import dev.oxhugo.cli.Shell;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One finished export, with the site before and after it. */
record Export(Request request, Shell.Result result, Snapshot before, Snapshot after) {
  private static final Pattern MESSAGE =
      Pattern.compile("(?m)^\\S.*?: (warning|error): .* \\[([a-z-]+)]$");

  /** These name a file, but do not say that something is wrong with what it still shows. */
  private static final Set<String> REASSURING =
      Set.of("address-changed", "held-back-link", "replaced-file");

  record Message(String line, boolean isError, String kind) {
    /** The warning of a draft's image gives its name and folder apart. */
    boolean names(String path) {
      boolean apart = kind.equals("draft-asset") && path.startsWith("static/");
      return line.contains(apart ? path.substring(path.lastIndexOf('/') + 1) : path);
    }
  }

  Stream<Message> messages() {
    return MESSAGE
        .matcher(result.err())
        .results()
        .map(found -> new Message(found.group(), found.group(1).equals("error"), found.group(2)));
  }

  boolean warnsOf(String path) {
    return messages()
        .anyMatch(message -> !REASSURING.contains(message.kind()) && message.names(path));
  }
}
