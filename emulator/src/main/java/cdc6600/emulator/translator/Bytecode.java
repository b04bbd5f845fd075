package cdc6600.emulator.translator;

import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes a method in the terms of the translator: registers, constants and static calls. */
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

  void pushX(int n) {
    element(Constant.X, n);
    visitInsn(LALOAD);
  }

  void pushA(int n) {
    element(Constant.A, n);
    visitInsn(IALOAD);
  }

  void pushB(int n) {
    if (n == 0) {
      push(0);
    } else {
      element(Constant.B, n);
      visitInsn(IALOAD);
    }
  }

  void setX(int n, Runnable value) {
    element(Constant.X, n);
    value.run();
    visitInsn(LASTORE);
  }

  void setA(int n, Runnable value) {
    element(Constant.A, n);
    value.run();
    visitInsn(IASTORE);
  }

  void setB(int n, Runnable value) {
    if (n != 0) {
      element(Constant.B, n);
      value.run();
      visitInsn(IASTORE);
    }
  }

  void element(Constant array, int index) {
    push(array);
    push(index);
  }
}
