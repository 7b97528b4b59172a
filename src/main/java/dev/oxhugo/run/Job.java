package dev.oxhugo.run;

import dev.oxhugo.run.value.PythonLiteral;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A script with its inputs. Its key covers the keys of the jobs that it draws on, not their
 * results, so it is known before anything runs and those results need not be kept.
 */
public final class Job {
  /** The hexadecimal digits of SHA-256 that a key has. */
  public static final int KEY_LENGTH = 32;

  private final JobScript script;
  private final Map<String, Input> variables;
  private final List<Job> insertions;
  private final @Nullable Job previous;
  private final List<Job> awaited;
  private final JobOrigin origin;
  private final String key;

  /**
   * Makes a job and its key.
   *
   * @param insertions the jobs whose {@link #placeholder} stands in the code
   * @param previous the job before it in its session
   * @param awaited jobs that must finish first if they run at all
   */
  public Job(
      JobScript script,
      Map<String, Input> variables,
      List<Job> insertions,
      @Nullable Job previous,
      List<Job> awaited,
      JobOrigin origin) {
    this.script = script;
    this.variables = new TreeMap<>(variables);
    this.insertions = List.copyOf(insertions);
    this.previous = previous;
    this.awaited = List.copyOf(awaited);
    this.origin = origin;
    this.key = digest(fields());
  }

  public String key() {
    return key;
  }

  public JobScript script() {
    return script;
  }

  public Map<String, Input> variables() {
    return Collections.unmodifiableMap(variables);
  }

  public List<Job> insertions() {
    return insertions;
  }

  public @Nullable Job previous() {
    return previous;
  }

  public List<Job> awaited() {
    return awaited;
  }

  public JobOrigin origin() {
    return origin;
  }

  public boolean inSession() {
    return script.arguments().containsKey("session");
  }

  /** What stands for this job's result in the code of another, until that runs. */
  public String placeholder() {
    return "\0" + key + "\0";
  }

  /** The jobs whose results it takes in. */
  public List<Job> suppliers() {
    List<Job> suppliers = new ArrayList<>(insertions);
    for (Input input : variables.values()) {
      if (input instanceof Input.Produced produced) {
        suppliers.add(produced.job());
      }
    }
    return suppliers;
  }

  /** Users commit results under these keys, so a change here makes them all run their code anew. */
  private List<String> fields() {
    List<String> fields =
        new ArrayList<>(
            List.of(
                script.language(),
                script.code(),
                script.capture().name(),
                script.fileUse().name(),
                previous == null ? "" : previous.key));
    new TreeMap<>(script.arguments())
        .forEach((name, value) -> fields.add(":" + name + " " + value));
    if (script.command() != null) {
      script.command().words().forEach(word -> fields.add("command " + word));
      fields.add(script.command().extension());
    }
    variables.forEach(
        (name, input) -> {
          if (input instanceof Input.Produced produced) {
            ResultOptions options = produced.options();
            fields.add(
                String.join(
                    " ",
                    name,
                    produced.job().key,
                    options.collection(),
                    options.type(),
                    options.format(),
                    produced.index()));
          } else {
            fields.add(name + "=" + PythonLiteral.write(((Input.Given) input).value()));
          }
        });
    return fields;
  }

  private static String digest(List<String> fields) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String field : fields) {
        digest.update((field.length() + ":" + field).getBytes(StandardCharsets.UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, KEY_LENGTH / 2);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
