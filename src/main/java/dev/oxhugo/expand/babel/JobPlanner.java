package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.ExpansionBudget;
import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.BabelCall;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.InlineBabelCall;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.run.Input;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.JobOrigin;
import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.language.LanguageCatalog;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.run.value.TableArguments;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.RunSettings;
import dev.oxhugo.text.Quoting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the code of one post into jobs, in the order of its text. It runs nothing. Its methods
 * throw a {@code ProblemException} for code that is meant to run and cannot.
 */
final class JobPlanner {
  private static final Pattern CODE_LABEL = Pattern.compile("(?m)\\(ref:[-\\w ]++\\)[ \\t]*+$");

  private final ExpansionContext expansion;
  private final Noweb noweb;
  private final Settings settings;
  private final ResultStore store;
  private final NamedData names;
  private final Map<Planning, PlannedBlock> planned = new HashMap<>();
  private final Map<List<String>, Job> lastInSession = new HashMap<>();
  private final List<Job> sinceBarrier = new ArrayList<>();

  /** The last block that runs for its effects alone, which later blocks may depend on. */
  private @Nullable Job barrier;

  private int depth;

  /** A block by its place, with what it is called with. */
  private record Planning(Location place, HeaderArguments added, boolean silent) {}

  JobPlanner(
      ExpansionContext expansion,
      Region region,
      Noweb noweb,
      Settings settings,
      ResultStore store) {
    this.expansion = expansion;
    this.noweb = noweb;
    this.settings = settings;
    this.store = store;
    this.names = new NamedData(expansion, region);
  }

  /** Null if it is not to run. With {@code shown}, the page needs its result. */
  @Nullable PlannedBlock plan(CodeUse use, boolean shown) {
    PlannedBlock block = plan(use, HeaderArguments.NONE, use, shown);
    if (block != null && shown) {
      JobScript script = block.job().script();
      sinceBarrier.add(block.job());
      if (script.arguments().containsKey("silent") && script.fileUse() == JobScript.FileUse.NONE) {
        barrier = block.job();
        sinceBarrier.clear();
      }
    }
    return block;
  }

  /** The job behind a noweb reference such as {@code name(x=1)}; null if it is not to run. */
  @Nullable Job planReference(String reference, CodeUse user) {
    return input(reference, user) instanceof Input.Produced produced ? produced.job() : null;
  }

  /**
   * {@code added} are the arguments of {@code caller}, which is the code itself if nothing calls
   * it.
   */
  private @Nullable PlannedBlock plan(
      CodeUse code, HeaderArguments added, CodeUse caller, boolean shown) {
    if (depth == ExpansionBudget.MOST_DEPTH) {
      throw new ProblemException(
          ProblemKind.RUN_FAILED,
          caller.position().locate(),
          "this block's inputs lead back to it; break the cycle");
    }
    depth++;
    try {
      return code.node() instanceof BabelCall || code.node() instanceof InlineBabelCall
          ? planCall(code, added, shown)
          : planBlock(code, added, caller, shown);
    } finally {
      depth--;
    }
  }

  private @Nullable PlannedBlock planCall(CodeUse use, HeaderArguments added, boolean shown) {
    CallSyntax call =
        use.node() instanceof BabelCall line
            ? CallSyntax.parse(line.value())
            : CallSyntax.of((InlineBabelCall) use.node());
    HeaderArguments own =
        BlockArguments.own(
            call.headerArguments(),
            use.node() instanceof Element line ? line.affiliated() : Affiliated.NONE);
    if (!BlockArguments.allowRunning(use.arguments())) {
      return null;
    }
    NamedData.Found found = names.named(call.name(), use.position()).get(0);
    CodeUse called = CodeUse.of(found.element(), found.entry(), null);
    if (called == null) {
      throw new ProblemException(
          ProblemKind.RUN_FAILED,
          use.position().locate(),
          "`" + call.name() + "` is no source block, so it cannot be called");
    }
    return plan(
        asCalledFrom(called, use),
        BlockArguments.joined(withVariables(own, call.arguments()), added),
        use,
        shown);
  }

  /** What a call inherits outranks what the block inherits, but not what the block says itself. */
  private static CodeUse asCalledFrom(CodeUse called, CodeUse call) {
    if (!(called.node() instanceof SrcBlock block)) {
      return called;
    }
    HeaderArguments inherited =
        BlockArguments.joined(
            BlockArguments.inherited(block.language(), called.entry()),
            BlockArguments.inherited(block.language(), call.entry()));
    return new CodeUse(
        block,
        call.entry(),
        BlockArguments.joined(
            inherited, BlockArguments.own(block.parameters(), block.affiliated())),
        null);
  }

  private static HeaderArguments withVariables(
      HeaderArguments arguments, @Nullable String variables) {
    return variables == null || variables.isBlank()
        ? arguments
        : BlockArguments.joined(
            arguments,
            new HeaderArguments(List.of(new HeaderArguments.Argument("var", variables))));
  }

  private @Nullable PlannedBlock planBlock(
      CodeUse code, HeaderArguments added, CodeUse caller, boolean shown) {
    RunArguments arguments =
        new RunArguments(BlockArguments.joined(code.arguments(), added), caller.position());
    if (!BlockArguments.allowRunning(arguments.written())) {
      return null;
    }
    if (LanguageCatalog.named(
            code.language(), settings.get(RunSettings.COMMANDS).get(code.language()))
        == null) {
      if (store.isRunning() && shown) {
        expansion.problems.warning(
            ProblemKind.RUN_FAILED,
            caller.position().locate(),
            "oxhugo knows no program for `"
                + code.language()
                + "`, so this was not run; add [run."
                + Quoting.key(code.language())
                + "] to oxhugo.toml, or give it `:eval never-export`");
      }
      return null;
    }
    boolean silent = shown && arguments.results().isSilent();
    Planning planning = new Planning(caller.position().locate(), added, silent);
    PlannedBlock block = planned.get(planning);
    if (block == null) {
      expansion.budget.spend(0, caller.position());
      if (store.isRunning()) {
        arguments.warnOfUnsupported(expansion.problems);
      }
      block = new PlannedBlock(job(code, arguments, caller, silent), arguments);
      planned.put(planning, block);
    }
    return block;
  }

  private Job job(CodeUse code, RunArguments arguments, CodeUse caller, boolean silent) {
    Map<String, Input> variables = new HashMap<>();
    arguments
        .variables()
        .forEach(
            (name, written) -> {
              Datum literal = arguments.literal(written);
              variables.put(
                  name, literal != null ? new Input.Given(literal) : input(written, caller));
            });
    List<Job> insertions = new ArrayList<>();
    String text =
        code.node() instanceof SrcBlock block
            ? noweb
                .withCalls(reference -> insertion(reference, caller, insertions))
                .complete(block, arguments.written(), 0)
            : ((InlineSrcBlock) code.node()).value();
    ScriptBuilder builder = new ScriptBuilder(code, arguments, settings, expansion);
    if (silent) {
      builder.put("silent", "");
    }
    if (barrier != null) {
      builder.put("after", barrier.key());
    }
    Path folder = builder.folderIn(store.site());
    JobScript script = builder.build(CODE_LABEL.matcher(text).replaceAll(""), store.isRunning());

    List<Job> awaited = new ArrayList<>(silent ? sinceBarrier : List.of());
    if (barrier != null) {
      awaited.add(barrier);
    }
    List<String> session = List.of(code.language(), script.argument("session"));
    boolean inSession = script.arguments().containsKey("session");
    JobOrigin origin = new JobOrigin(expansion.file.path(), caller.position(), folder, settings);
    Job job =
        new Job(
            script,
            variables,
            insertions,
            inSession ? lastInSession.get(session) : null,
            awaited,
            origin);
    if (inSession) {
      lastInSession.put(session, job);
    }
    return job;
  }

  private String insertion(String reference, CodeUse user, List<Job> insertions) {
    Input input = input(reference, user);
    if (input instanceof Input.Produced produced) {
      insertions.add(produced.job());
      return produced.job().placeholder();
    }
    return ((Input.Given) input).value().lines("\t");
  }

  /** Code that is not to run stands for its stored result. */
  private Input input(String reference, CodeUse user) {
    CallSyntax call = CallSyntax.parse(reference);
    boolean called = call.arguments() != null;
    String inside = Objects.requireNonNullElse(call.inside(), "");
    String index = called ? call.rest() : inside;
    boolean wantsText = !called && "".equals(call.inside());
    for (NamedData.Found found : names.named(call.name(), user.position())) {
      CodeUse code =
          wantsText || BabelExports.isResults(found.element())
              ? null
              : CodeUse.of(found.element(), found.entry(), null);
      HeaderArguments own = HeaderArguments.parse(called ? inside : "");
      PlannedBlock block =
          code == null ? null : plan(code, withVariables(own, call.arguments()), code, false);
      if (block != null) {
        return new Input.Produced(block.job(), block.arguments().results(), index);
      }
      Datum value = code == null ? NamedData.valueOf(found.element()) : null;
      try {
        if (value != null) {
          return new Input.Given(TableArguments.select(value, index));
        }
      } catch (IllegalArgumentException outOfRange) {
        throw new ProblemException(
            ProblemKind.RUN_FAILED,
            user.position().locate(),
            "in `" + reference + "`, " + outOfRange.getMessage());
      }
    }
    throw new ProblemException(
        ProblemKind.RUN_FAILED,
        user.position().locate(),
        "`"
            + call.name()
            + "` cannot be run and has no stored result; check its language and its `:eval`");
  }
}
