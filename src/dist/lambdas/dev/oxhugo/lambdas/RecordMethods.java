package dev.oxhugo.lambdas;

import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.IMUL;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes out the {@code equals} and {@code hashCode} that Java would assemble for a record from
 * method handles, which takes 40 ms the first time. They give the same results.
 */
final class RecordMethods {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String OBJECTS = "java/util/Objects";

  /** The bootstrap method's arguments are the record, its components' names, and their fields. */
  private static final int FIRST_FIELD = 2;

  private final Type record;
  private final List<Handle> fields;
  private final InstructionAdapter code;

  private RecordMethods(MethodNode method, InvokeDynamicInsnNode site) {
    this.record = (Type) site.bsmArgs[0];
    this.fields = Arrays.stream(site.bsmArgs).skip(FIRST_FIELD).map(Handle.class::cast).toList();
    this.code = new InstructionAdapter(method);
  }

  /** Whether it changed the class. */
  static boolean writeOut(ClassNode owner) {
    boolean changed = false;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
            && !site.name.equals("toString")) {
          method.instructions.clear();
          method.localVariables = null;
          RecordMethods methods = new RecordMethods(method, site);
          if (site.name.equals("equals")) {
            methods.writeEquals();
          } else {
            methods.writeHashCode();
          }
          changed = true;
        }
      }
    }
    return changed;
  }

  private void writeEquals() {
    Label differs = new Label();
    code.load(1, OBJECT);
    code.instanceOf(record);
    code.ifeq(differs);
    for (Handle field : fields) {
      loadField(0, field);
      loadField(1, field);
      Type type = Type.getType(field.getDesc());
      if (isPrimitive(type)) {
        code.invokestatic(boxOf(type), "compare", "(" + type + type + ")I", false);
        code.ifne(differs);
      } else {
        code.invokestatic(OBJECTS, "equals", "(" + OBJECT + OBJECT + ")Z", false);
        code.ifeq(differs);
      }
    }
    code.iconst(1);
    code.areturn(Type.BOOLEAN_TYPE);
    code.mark(differs);
    code.visitFrame(F_SAME, 0, null, 0, null);
    code.iconst(0);
    code.areturn(Type.BOOLEAN_TYPE);
  }

  private void writeHashCode() {
    code.iconst(0);
    for (Handle field : fields) {
      code.iconst(31);
      code.visitInsn(IMUL);
      loadField(0, field);
      Type type = Type.getType(field.getDesc());
      if (isPrimitive(type)) {
        code.invokestatic(boxOf(type), "hashCode", "(" + type + ")I", false);
      } else {
        code.invokestatic(OBJECTS, "hashCode", "(" + OBJECT + ")I", false);
      }
      code.add(Type.INT_TYPE);
    }
    code.areturn(Type.INT_TYPE);
  }

  private void loadField(int variable, Handle field) {
    code.load(variable, OBJECT);
    code.checkcast(record);
    code.getfield(field.getOwner(), field.getName(), field.getDesc());
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static String boxOf(Type primitive) {
    return switch (primitive.getSort()) {
      case Type.BOOLEAN -> "java/lang/Boolean";
      case Type.BYTE -> "java/lang/Byte";
      case Type.CHAR -> "java/lang/Character";
      case Type.SHORT -> "java/lang/Short";
      case Type.INT -> "java/lang/Integer";
      case Type.LONG -> "java/lang/Long";
      case Type.FLOAT -> "java/lang/Float";
      case Type.DOUBLE -> "java/lang/Double";
      default -> throw new IllegalArgumentException(primitive + " is not primitive");
    };
  }
}
