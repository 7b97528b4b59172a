package dev.oxhugo.lambdas;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class of one lambda or method reference, as {@code LambdaMetafactory} specifies it. */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
  private static final String FACTORY = "create";
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");
  private static final Map<Integer, Integer> CALLS =
      Map.of(
          H_INVOKESTATIC, INVOKESTATIC,
          H_INVOKEVIRTUAL, INVOKEVIRTUAL,
          H_INVOKEINTERFACE, INVOKEINTERFACE,
          H_NEWINVOKESPECIAL, INVOKESPECIAL);

  /** Serializable lambdas, and those that convert between primitives and objects, stay Java's. */
  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory")
        && new LambdaClass("", site).needsOnlyCasts();
  }

  /** Takes and leaves on the stack just what the call site did. */
  MethodInsnNode creation() {
    return new MethodInsnNode(INVOKESTATIC, name, FACTORY, site.desc);
  }

  /** In the nest, it may call the private method that holds the lambda's body. */
  ClassNode inNestOf(ClassNode host) {
    ClassNode node = new ClassNode();
    node.visit(
        host.version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    node.visitNestHost(host.name);
    for (int index = 0; index < captured().size(); index++) {
      node.visitField(
          ACC_PRIVATE | ACC_FINAL, field(index), captured().get(index).getDescriptor(), null, null);
    }
    Method constructor =
        new Method(CONSTRUCTOR.getName(), Type.VOID_TYPE, Type.getArgumentTypes(site.desc));
    addConstructor(node, constructor);
    addFactory(node, constructor);
    addInterfaceMethod(node);
    return node;
  }

  private void addConstructor(ClassNode node, Method constructor) {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, node);
    code.loadThis();
    code.invokeConstructor(OBJECT, CONSTRUCTOR);
    for (int index = 0; index < captured().size(); index++) {
      code.loadThis();
      code.loadArg(index);
      code.putField(Type.getObjectType(name), field(index), captured().get(index));
    }
    code.returnValue();
    code.endMethod();
  }

  private void addFactory(ClassNode node, Method constructor) {
    GeneratorAdapter code =
        new GeneratorAdapter(ACC_STATIC, new Method(FACTORY, site.desc), null, null, node);
    code.newInstance(Type.getObjectType(name));
    code.dup();
    code.loadArgs();
    code.invokeConstructor(Type.getObjectType(name), constructor);
    code.returnValue();
    code.endMethod();
  }

  private void addInterfaceMethod(ClassNode node) {
    Method method = new Method(site.name, erased().getDescriptor());
    GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, node);
    Handle body = body();
    if (body.getTag() == H_NEWINVOKESPECIAL) {
      code.newInstance(bodyResult());
      code.dup();
    }
    for (int index = 0; index < captured().size(); index++) {
      code.loadThis();
      code.getField(Type.getObjectType(name), field(index), captured().get(index));
    }
    for (int index = 0; index < method.getArgumentTypes().length; index++) {
      code.loadArg(index);
      cast(code, method.getArgumentTypes()[index], bodyParameters().get(captured().size() + index));
    }
    code.visitMethodInsn(
        CALLS.get(body.getTag()),
        body.getOwner(),
        body.getName(),
        body.getDesc(),
        body.isInterface());
    cast(code, bodyResult(), method.getReturnType());
    code.returnValue();
    code.endMethod();
  }

  private static void cast(GeneratorAdapter code, Type from, Type to) {
    if (isReference(to) && !from.equals(to)) {
      code.checkCast(to);
    }
  }

  private boolean needsOnlyCasts() {
    Type[] given = erased().getArgumentTypes();
    boolean fits = CALLS.containsKey(body().getTag());
    for (int index = 0; fits && index < given.length; index++) {
      fits = isCastable(given[index], bodyParameters().get(captured().size() + index));
    }
    Type result = erased().getReturnType();
    return fits && (result.equals(Type.VOID_TYPE) || isCastable(bodyResult(), result));
  }

  private static boolean isCastable(Type from, Type to) {
    return from.equals(to) || (isReference(from) && isReference(to));
  }

  private static boolean isReference(Type type) {
    return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
  }

  private static String field(int index) {
    return "captured" + index;
  }

  private List<Type> captured() {
    return List.of(Type.getArgumentTypes(site.desc));
  }

  /** The type of the interface's method. */
  private Type erased() {
    return (Type) site.bsmArgs[0];
  }

  private Handle body() {
    return (Handle) site.bsmArgs[1];
  }

  /** With the receiver first, if there is one. */
  private List<Type> bodyParameters() {
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body().getDesc())));
    if (body().getTag() == H_INVOKEVIRTUAL || body().getTag() == H_INVOKEINTERFACE) {
      parameters.add(0, Type.getObjectType(body().getOwner()));
    }
    return parameters;
  }

  private Type bodyResult() {
    return body().getTag() == H_NEWINVOKESPECIAL
        ? Type.getObjectType(body().getOwner())
        : Type.getReturnType(body().getDesc());
  }
}
