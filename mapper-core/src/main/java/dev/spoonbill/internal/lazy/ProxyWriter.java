package dev.spoonbill.internal.lazy;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_TRANSIENT;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a proxy class. Each method passes its name to the {@link LazyState}, if there is one yet,
 * and then calls the user's. All that the class adds is private and synthetic.
 */
final class ProxyWriter {
  static final String STATE_FIELD = "$spoonbill$lazy";

  private static final int KEPT_FLAGS =
      ACC_PUBLIC | ACC_PROTECTED | ACC_BRIDGE | ACC_SYNTHETIC | ACC_VARARGS;
  private static final int HIDDEN = ACC_PRIVATE | ACC_SYNTHETIC;
  private static final Type HOOK = Type.getType(BiFunction.class);

  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final Class<?> type;
  private final String self;
  private final String parent;

  private ProxyWriter(Class<?> type, String name) {
    this.type = type;
    this.self = name.replace('.', '/');
    this.parent = Type.getInternalName(type);
  }

  static byte[] write(Class<?> type, String name) {
    return new ProxyWriter(type, name).write();
  }

  private byte[] write() {
    out.visit(Opcodes.V17, ACC_PUBLIC | ACC_SUPER | ACC_SYNTHETIC, self, null, parent, null);
    out.visitField(
        HIDDEN | ACC_TRANSIENT | ACC_VOLATILE, STATE_FIELD, HOOK.getDescriptor(), null, null);
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isInherited(constructor)) {
        String descriptor = Type.getConstructorDescriptor(constructor);
        callSuper(method(ACC_PUBLIC, "<init>", descriptor), "<init>", descriptor);
      }
    }
    for (Method method : overridable()) {
      override(method, GenericSignatures.of(method, type));
    }
    if (Serializable.class.isAssignableFrom(type)) {
      writeReplace();
    }
    return out.toByteArray();
  }

  private List<Method> overridable() {
    List<Method> all = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      all.addAll(Arrays.asList(owner.getDeclaredMethods()));
    }
    Arrays.stream(type.getMethods()).filter(Method::isDefault).forEach(all::add);
    Set<String> seen = new HashSet<>(Set.of("finalize()V", "writeReplace()Ljava/lang/Object;"));
    List<Method> overridable = new ArrayList<>();
    for (Method method : all) {
      if (seen.add(method.getName() + Type.getMethodDescriptor(method))
          && (method.getModifiers() & (ACC_STATIC | ACC_FINAL)) == 0
          && isInherited(method)) {
        overridable.add(method);
      }
    }
    return overridable;
  }

  private boolean isInherited(Member member) {
    if ((member.getModifiers() & (ACC_PUBLIC | ACC_PROTECTED)) != 0) {
      return true;
    }
    Class<?> owner = member.getDeclaringClass();
    return !Modifier.isPrivate(member.getModifiers())
        && ProxyClasses.isOpen(type)
        && owner.getClassLoader() == type.getClassLoader()
        && owner.getPackageName().equals(type.getPackageName());
  }

  private void override(Method method, @Nullable String signature) {
    String descriptor = Type.getMethodDescriptor(method);
    String[] thrown =
        Arrays.stream(method.getExceptionTypes()).map(Type::getInternalName).toArray(String[]::new);
    MethodVisitor code =
        out.visitMethod(
            method.getModifiers() & KEPT_FLAGS, method.getName(), descriptor, signature, thrown);
    code.visitCode();
    Label noState = callHook(code, method.getName());
    code.visitInsn(Opcodes.POP);
    markLabel(code, noState);
    callSuper(code, method.getName(), descriptor);
  }

  private void writeReplace() {
    MethodVisitor code = method(HIDDEN, "writeReplace", "()Ljava/lang/Object;");
    Label noState = callHook(code, null);
    code.visitInsn(Opcodes.ARETURN);
    markLabel(code, noState);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(0, 0);
  }

  private MethodVisitor method(int access, String name, String descriptor) {
    MethodVisitor code = out.visitMethod(access, name, descriptor, null, null);
    code.visitCode();
    return code;
  }

  /** Leaves the hook's result on the stack, or with no state yet jumps to the returned label. */
  private Label callHook(MethodVisitor code, @Nullable String method) {
    Label noState = new Label();
    loadState(code);
    code.visitJumpInsn(Opcodes.IFNULL, noState);
    loadState(code);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    if (method == null) {
      code.visitInsn(Opcodes.ACONST_NULL);
    } else {
      code.visitLdcInsn(method);
    }
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE,
        HOOK.getInternalName(),
        "apply",
        "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;",
        true);
    return noState;
  }

  private void loadState(MethodVisitor code) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitFieldInsn(Opcodes.GETFIELD, self, STATE_FIELD, HOOK.getDescriptor());
  }

  private static void markLabel(MethodVisitor code, Label label) {
    code.visitLabel(label);
    code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
  }

  private void callSuper(MethodVisitor code, String name, String descriptor) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    int slot = 1;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
      slot += parameter.getSize();
    }
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, name, descriptor, false);
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
    code.visitMaxs(0, 0);
  }
}
