package dev.oxhugo.cli;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.docs.BashCompletion;
import dev.oxhugo.cli.docs.FishCompletion;
import dev.oxhugo.cli.docs.ManPage;
import dev.oxhugo.cli.docs.ZshCompletion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Run by the build: writes the man page and the completions into a {@code share} folder. */
public final class ShareFiles {
  private ShareFiles() {}

  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    List<Command> commands = Cli.commands();
    write(share.resolve("man/man1"), "oxhugo.1", ManPage.of(commands));
    write(share.resolve("bash-completion/completions"), "oxhugo", BashCompletion.of(commands));
    write(share.resolve("zsh/site-functions"), "_oxhugo", ZshCompletion.of(commands));
    write(share.resolve("fish/vendor_completions.d"), "oxhugo.fish", FishCompletion.of(commands));
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }
}
