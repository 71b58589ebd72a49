package dev.spoonbill.internal.compile.row;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.spoonbill.executor.ExecutorException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Builds a hidden class that implements one method of two parameters. Its constants are static
 * final fields, which the JIT inlines through, and it is unloaded with its last instance.
 */
final class HiddenClassBuilder<T> {
  static final int FIRST_FREE_LOCAL = 4;

  private static final int STEP = 3;
  private static final String NAME = Type.getInternalName(HiddenClassBuilder.class) + "$Row";
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final String HANDLES = Type.getInternalName(MethodHandles.class);

  private final Class<T> implemented;
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
          return OBJECT;
        }
      };
  private final MethodVisitor code;
  private final Label failed = new Label();
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();

  /** Explains what was thrown during a step. */
  interface Failure {
    RuntimeException at(int step, Throwable thrown);
  }

  HiddenClassBuilder(Class<T> implemented, String name, MethodType type) {
    this.implemented = implemented;
    writer.visit(
        V17,
        ACC_FINAL | ACC_SUPER,
        NAME,
        null,
        OBJECT,
        new String[] {Type.getInternalName(implemented)});
    code = writer.visitMethod(ACC_PUBLIC, name, type.toMethodDescriptorString(), null, null);
    Label start = new Label();
    code.visitTryCatchBlock(start, failed, failed, Type.getInternalName(Exception.class));
    step(0);
    code.visitLabel(start);
  }

  MethodVisitor code() {
    return code;
  }

  /** Notes the step that the following code belongs to. */
  void step(int step) {
    code.visitLdcInsn(step);
    code.visitVarInsn(ISTORE, STEP);
  }

  /** Pushes a constant. */
  void constant(Object value, Class<?> type) {
    code.visitFieldInsn(GETSTATIC, NAME, "c" + constants.size(), Type.getDescriptor(type));
    constants.add(value);
    constantTypes.add(type);
  }

  /** Calls a handle, whose exact arguments {@code arguments} pushes. */
  void invoke(MethodHandle handle, Runnable arguments) {
    constant(handle, MethodHandle.class);
    arguments.run();
    code.visitMethodInsn(
        INVOKEVIRTUAL,
        Type.getInternalName(MethodHandle.class),
        "invokeExact",
        handle.type().toMethodDescriptorString(),
        false);
  }

  T define(Failure failure) {
    code.visitLabel(failed);
    code.visitVarInsn(ASTORE, FIRST_FREE_LOCAL);
    constant(failure, Failure.class);
    code.visitVarInsn(ILOAD, STEP);
    code.visitVarInsn(ALOAD, FIRST_FREE_LOCAL);
    code.visitMethodInsn(
        INVOKEINTERFACE,
        Type.getInternalName(Failure.class),
        "at",
        "(ILjava/lang/Throwable;)Ljava/lang/RuntimeException;",
        true);
    code.visitInsn(ATHROW);
    code.visitMaxs(0, 0);
    writeConstructor();
    writeConstants();
    try {
      Class<?> defined =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
              .lookupClass();
      return implemented.cast(defined.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new ExecutorException("A row reader could not be defined.", e);
    }
  }

  private void writeConstructor() {
    MethodVisitor init = writer.visitMethod(0, "<init>", "()V", null, null);
    init.visitVarInsn(ALOAD, 0);
    init.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    init.visitInsn(RETURN);
    init.visitMaxs(0, 0);
  }

  private void writeConstants() {
    MethodVisitor init = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    init.visitMethodInsn(
        INVOKESTATIC,
        HANDLES,
        "lookup",
        MethodType.methodType(MethodHandles.Lookup.class).toMethodDescriptorString(),
        false);
    init.visitLdcInsn("_");
    init.visitLdcInsn(Type.getType(Object[].class));
    init.visitMethodInsn(
        INVOKESTATIC,
        HANDLES,
        "classData",
        MethodType.methodType(Object.class, MethodHandles.Lookup.class, String.class, Class.class)
            .toMethodDescriptorString(),
        false);
    init.visitTypeInsn(CHECKCAST, Type.getInternalName(Object[].class));
    for (int i = 0; i < constants.size(); i++) {
      Class<?> type = constantTypes.get(i);
      writer.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "c" + i, Type.getDescriptor(type), null, null);
      init.visitInsn(DUP);
      init.visitLdcInsn(i);
      init.visitInsn(AALOAD);
      init.visitTypeInsn(CHECKCAST, Type.getInternalName(type));
      init.visitFieldInsn(PUTSTATIC, NAME, "c" + i, Type.getDescriptor(type));
    }
    init.visitInsn(RETURN);
    init.visitMaxs(0, 0);
  }
}
