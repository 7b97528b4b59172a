package dev.oxhugo.lambdas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A build step that gives each lambda an ordinary class, and each record ordinary methods. Java
 * would otherwise link them through method handles in every run, even with a class-data archive.
 */
public final class CompileLambdas {
  private CompileLambdas() {}

  /** Takes a folder of classes, and changes it in place. A second run changes nothing. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Map<String, ClassNode> classes = read(folder);
    Map<String, ClassNode> changed = new TreeMap<>();
    for (ClassNode owner : classes.values()) {
      ClassNode host = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
      if (host == null) {
        // Maven removes the classes of a source file that is gone, but knows nothing of these.
        Files.delete(folder.resolve(owner.name + ".class"));
        continue;
      }
      if (RecordMethods.writeOut(owner)) {
        changed.put(owner.name, owner);
      }
      for (ClassNode lambda : replaceLambdas(owner, host)) {
        host.visitNestMember(lambda.name);
        List.of(owner, host, lambda).forEach(each -> changed.put(each.name, each));
      }
    }
    for (ClassNode node : changed.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      Files.write(folder.resolve(node.name + ".class"), writer.toByteArray());
    }
  }

  private static List<ClassNode> replaceLambdas(ClassNode owner, ClassNode host) {
    List<ClassNode> made = new ArrayList<>();
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
          LambdaClass lambda = new LambdaClass(owner.name + "$$Lambda" + made.size(), site);
          method.instructions.set(site, lambda.creation());
          made.add(lambda.inNestOf(host));
        }
      }
    }
    return made;
  }

  private static Map<String, ClassNode> read(Path folder) throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
    return classes;
  }
}
