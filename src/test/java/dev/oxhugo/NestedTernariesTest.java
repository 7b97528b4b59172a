package dev.oxhugo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A {@code ?:} within another hides its cases. */
class NestedTernariesTest {
  @Test
  void theProgramHasNone() throws IOException {
    assertThat(nestedTernariesIn(Path.of("src/main/java/dev/oxhugo"))).isEmpty();
  }

  @Test
  void aLambdaStartsAfresh(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("A.java"),
        """
        class A {
          Object plain = a ? b : c;
          Object chained = a ? b : c ? d : e;
          Object inArgument = a ? f(b ? c : d) : e;
          Object inLambda = a ? f(x -> x ? b : c) : d;
        }
        """);
    assertThat(nestedTernariesIn(folder)).containsExactly("A.java:3", "A.java:4");
  }

  private static List<String> nestedTernariesIn(Path folder) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> places = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder);
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      List<Path> sources = all.filter(file -> file.toString().endsWith(".java")).sorted().toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        Path file = folder.toAbsolutePath().relativize(Path.of(unit.getSourceFile().toUri()));
        Finder finder = new Finder();
        finder.scan(unit, false);
        for (ConditionalExpressionTree inner : finder.nested) {
          long start = Trees.instance(task).getSourcePositions().getStartPosition(unit, inner);
          places.add(file + ":" + unit.getLineMap().getLineNumber(start));
        }
      }
    }
    return places;
  }

  private static final class Finder extends TreeScanner<Void, Boolean> {
    private final List<ConditionalExpressionTree> nested = new ArrayList<>();

    @Override
    public Void visitConditionalExpression(ConditionalExpressionTree tree, Boolean inTernary) {
      if (inTernary) {
        nested.add(tree);
      }
      return super.visitConditionalExpression(tree, true);
    }

    @Override
    public Void visitLambdaExpression(LambdaExpressionTree tree, Boolean inTernary) {
      return super.visitLambdaExpression(tree, false);
    }
  }
}
