package dev.oxhugo.output.file;

import dev.oxhugo.io.Windows;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A read or write that oxhugo will not do. The message says why, and what to do about it. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }

  /** Why any file operation failed, without the paths of temporary files. */
  public static String explain(IOException e) {
    if (e instanceof Refusal) {
      return String.valueOf(e.getMessage());
    }
    String advice =
        Windows.IS_THIS_SYSTEM ? "; close any program that has it open, and check" : "; check";
    return reason(e) + advice + " the path, its permissions and the free space, then try again";
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    }
    if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    String message = String.valueOf(e.getMessage());
    int open = message.lastIndexOf(" (");
    // java.io words it as "path (reason)".
    return e instanceof FileNotFoundException && open >= 0 && message.endsWith(")")
        ? message.substring(open + 2, message.length() - 1)
        : message;
  }
}
