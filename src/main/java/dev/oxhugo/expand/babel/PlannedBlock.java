package dev.oxhugo.expand.babel;

import dev.oxhugo.run.Input;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.Result;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.run.value.TableArguments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A job, with the header arguments that say how its result is shown. */
record PlannedBlock(Job job, RunArguments arguments) {
  /** The path of the file that a result stands for, from the Org file's folder; else null. */
  @Nullable String linkedFile(Result result) {
    if (result.file() == null) {
      return null;
    }
    JobScript script = job.script();
    String name =
        script.fileUse() == JobScript.FileUse.NAMED
            ? result.text().strip()
            : script.argument("file");
    return arguments.inWorkingFolder(name);
  }

  /** The value of a result, with the names of columns and rows that the block asks for. */
  Datum value(Result result) {
    Datum value = arguments.results().read(job.script(), result.text());
    Datum table = new Datum.Series(List.of());
    for (Input input : job.variables().values()) {
      table = input instanceof Input.Given given && given.value().isTable() ? given.value() : table;
    }
    Map<String, String> trimming = new HashMap<>(job.script().arguments());
    boolean rowNames = "yes".equals(trimming.remove("rownames"));
    if (rowNames) {
      value = TableArguments.withRowNames(value, TableArguments.trim(table, trimming));
    }
    Datum names =
        "yes".equals(trimming.get("colnames")) && table.isTable()
            ? table.items().get(0)
            : arguments.value("colnames");
    return names instanceof Datum.Series
        ? TableArguments.withColumnNames(value, names.items())
        : value;
  }
}
