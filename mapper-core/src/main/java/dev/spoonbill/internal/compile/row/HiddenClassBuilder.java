package dev.spoonbill.internal.compile.row;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.spoonbill.executor.ExecutorException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Builds a hidden class that implements one method of up to three parameters. The JIT inlines
 * through its constants, and it is unloaded with its last instance.
 */
final class HiddenClassBuilder<T> {
  static final int FIRST_FREE_LOCAL = 5;

  private static final int STEP = 4;
  private static final String NAME = Type.getInternalName(HiddenClassBuilder.class) + "$Row";
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final Handle CLASS_DATA_AT =
      new Handle(
          H_INVOKESTATIC,
          Type.getInternalName(MethodHandles.class),
          "classDataAt",
          MethodType.methodType(
                  Object.class, MethodHandles.Lookup.class, String.class, Class.class, int.class)
              .toMethodDescriptorString(),
          false);

  private final Class<T> implemented;
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
          return OBJECT;
        }
      };
  private final MethodVisitor constructor;
  private final MethodVisitor code;
  private final Label failed = new Label();
  private final List<Object> constants = new ArrayList<>();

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
    constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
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
    ConstantDynamic constant =
        new ConstantDynamic("_", Type.getDescriptor(type), CLASS_DATA_AT, constants.size());
    constants.add(value);
    code.visitLdcInsn(constant);
    // Java 17 compiles no method with an unresolved constant, so the constructor loads each once.
    constructor.visitLdcInsn(constant);
    constructor.visitInsn(POP);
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
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    try {
      Class<?> defined =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), List.copyOf(constants), true)
              .lookupClass();
      return implemented.cast(defined.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new ExecutorException("A row reader could not be defined.", e);
    }
  }
}
