package cdc6600.emulator.translator;

import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes a method in the terms of the translator: constants, labels and static calls. */
final class Bytecode extends MethodVisitor {
  static final String CLASS_NAME = Type.getInternalName(Code.class) + "OfRegion";

  /** The descriptors of a class's static methods that are not private, by name. */
  private static final ClassValue<Map<String, String>> DESCRIPTORS =
      new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> owner) {
          Map<String, String> descriptors = new HashMap<>();
          for (Method method : owner.getDeclaredMethods()) {
            int modifiers = method.getModifiers();
            if (Modifier.isStatic(modifiers) && !Modifier.isPrivate(modifiers)) {
              descriptors.put(method.getName(), Type.getMethodDescriptor(method));
            }
          }
          return descriptors;
        }
      };

  Bytecode(MethodVisitor method) {
    super(ASM9, method);
  }

  void push(int value) {
    if (value >= 0 && value <= 5) {
      visitInsn(ICONST_0 + value);
    } else if (value == (short) value) {
      visitIntInsn(SIPUSH, value);
    } else {
      visitLdcInsn(value);
    }
  }

  void push(Constant constant) {
    visitFieldInsn(GETSTATIC, CLASS_NAME, constant.name(), Type.getDescriptor(constant.type()));
  }

  void pushLong(long value) {
    visitLdcInsn(value);
  }

  /** Calls a static method that is not overloaded. */
  void call(Class<?> owner, String name) {
    String descriptor = DESCRIPTORS.get(owner).get(name);
    visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  /** Places a label. The stack is empty at each, and the locals are the same. */
  void place(Label label) {
    visitLabel(label);
    visitFrame(F_SAME, 0, null, 0, null);
  }

  void cursorField(int instruction, String field, Type type) {
    visitFieldInsn(instruction, Type.getInternalName(Cursor.class), field, type.getDescriptor());
  }
}
