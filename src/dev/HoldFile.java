import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** HoldFile FILE SIGN: opens FILE, creates SIGN, and keeps FILE open until SIGN is deleted. */
final class HoldFile {
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (InputStream held = new FileInputStream(arguments[0])) {
      Path sign = Files.createFile(Path.of(arguments[1]));
      while (Files.exists(sign)) {
        Thread.sleep(50);
      }
    }
  }
}
