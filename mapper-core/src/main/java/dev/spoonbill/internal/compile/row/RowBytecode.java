package dev.spoonbill.internal.compile.row;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;

import dev.spoonbill.internal.compile.row.PropertyMappings.ColumnStep;
import dev.spoonbill.internal.compile.row.PropertyMappings.RowWriter;
import dev.spoonbill.type.BooleanTypeHandler;
import dev.spoonbill.type.ByteTypeHandler;
import dev.spoonbill.type.DoubleTypeHandler;
import dev.spoonbill.type.FloatTypeHandler;
import dev.spoonbill.type.IntegerTypeHandler;
import dev.spoonbill.type.LongTypeHandler;
import dev.spoonbill.type.ShortTypeHandler;
import dev.spoonbill.type.TypeHandler;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.sql.ResultSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Generates straight-line code for a row, in which handlers, setters and constructors are
 * constants.
 */
final class RowBytecode {
  private static final String RESULT_SET = Type.getInternalName(ResultSet.class);

  private static final int ROW = 1;
  private static final int TARGET = 2;
  private static final int FOUND = HiddenClassBuilder.FIRST_FREE_LOCAL;
  private static final int VALUE = FOUND + 1;

  /** The handlers that only call a primitive getter. Calling it directly avoids boxing. */
  private static final Map<Class<?>, Class<?>> PRIMITIVES =
      Map.ofEntries(
          Map.entry(IntegerTypeHandler.class, int.class),
          Map.entry(LongTypeHandler.class, long.class),
          Map.entry(ShortTypeHandler.class, short.class),
          Map.entry(ByteTypeHandler.class, byte.class),
          Map.entry(DoubleTypeHandler.class, double.class),
          Map.entry(FloatTypeHandler.class, float.class),
          Map.entry(BooleanTypeHandler.class, boolean.class));

  private RowBytecode() {}

  static RowWriter writer(List<ColumnStep> columns) {
    HiddenClassBuilder<RowWriter> method =
        new HiddenClassBuilder<>(
            RowWriter.class,
            "write",
            MethodType.methodType(boolean.class, ResultSet.class, Object.class, RowContext.class));
    MethodVisitor code = method.code();
    setFound(code, ICONST_0);
    for (int i = 0; i < columns.size(); i++) {
      assign(method, 2 * i, columns.get(i).column(), columns.get(i).property());
    }
    code.visitVarInsn(ILOAD, FOUND);
    code.visitInsn(IRETURN);
    return method.define(
        (step, thrown) -> {
          ColumnStep failed = columns.get(step / 2);
          return step % 2 == 0
              ? failed.column().failure(" for " + failed.property(), thrown)
              : failed.property().failure(" from the column " + failed.column().label(), thrown);
        });
  }

  /**
   * Code that reads the columns and calls the constructor, whose handle takes and returns Object.
   * The step of a failure is the index of the reader, or the number of readers if the constructor
   * threw.
   */
  static RowValue creator(
      MethodHandle constructor,
      List<ColumnReader> readers,
      boolean evenIfEmpty,
      HiddenClassBuilder.Failure failure) {
    HiddenClassBuilder<RowValue> method =
        new HiddenClassBuilder<>(
            RowValue.class,
            "read",
            MethodType.methodType(Object.class, ResultSet.class, RowContext.class));
    MethodVisitor code = method.code();
    for (int i = 0; i < readers.size(); i++) {
      method.step(i);
      read(method, readers.get(i));
      code.visitVarInsn(ASTORE, VALUE + i);
    }
    if (!evenIfEmpty) {
      Label found = new Label();
      for (int i = 0; i < readers.size(); i++) {
        code.visitVarInsn(ALOAD, VALUE + i);
        code.visitJumpInsn(IFNONNULL, found);
      }
      code.visitInsn(ACONST_NULL);
      code.visitInsn(ARETURN);
      code.visitLabel(found);
    }
    method.step(readers.size());
    method.invoke(
        constructor,
        () -> IntStream.range(0, readers.size()).forEach(i -> code.visitVarInsn(ALOAD, VALUE + i)));
    code.visitInsn(ARETURN);
    return method.define(failure);
  }

  private static void assign(
      HiddenClassBuilder<?> method, int step, ColumnReader column, ResultProperty property) {
    MethodVisitor code = method.code();
    Class<?> taken = property.setter().type().parameterType(1);
    boolean unboxed = column.index() != 0 && taken == PRIMITIVES.get(column.handler().getClass());
    Class<?> carried = unboxed ? taken : Object.class;
    Type type = Type.getType(carried);
    Label isNull = new Label();
    Label done = new Label();
    method.step(step);
    if (unboxed) {
      readPrimitive(code, column.index(), type, isNull);
    } else {
      read(method, column);
      code.visitInsn(DUP);
      code.visitVarInsn(ASTORE, VALUE);
      code.visitJumpInsn(IFNULL, isNull);
    }
    MethodHandle setter =
        property.setter().asType(MethodType.methodType(void.class, Object.class, carried));
    Runnable set =
        () -> {
          method.step(step + 1);
          method.invoke(
              setter,
              () -> {
                code.visitVarInsn(ALOAD, TARGET);
                code.visitVarInsn(type.getOpcode(ILOAD), VALUE);
              });
        };
    set.run();
    setFound(code, ICONST_1);
    code.visitJumpInsn(GOTO, done);
    code.visitLabel(isNull);
    if (property.takesNull() && !unboxed) {
      set.run();
    }
    code.visitLabel(done);
  }

  /** Stores the value in VALUE. A null is read as zero, so only a zero needs wasNull(). */
  private static void readPrimitive(MethodVisitor code, int index, Type type, Label isNull) {
    String name = type.getClassName();
    code.visitVarInsn(ALOAD, ROW);
    code.visitLdcInsn(index);
    code.visitMethodInsn(
        INVOKEINTERFACE,
        RESULT_SET,
        "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1),
        "(I)" + type.getDescriptor(),
        true);
    code.visitVarInsn(type.getOpcode(ISTORE), VALUE);
    code.visitVarInsn(type.getOpcode(ILOAD), VALUE);
    int[] compareWithZero =
        switch (type.getSort()) {
          case Type.LONG -> new int[] {LCONST_0, LCMP};
          case Type.FLOAT -> new int[] {FCONST_0, FCMPL};
          case Type.DOUBLE -> new int[] {DCONST_0, DCMPL};
          default -> new int[0];
        };
    Arrays.stream(compareWithZero).forEach(code::visitInsn);
    Label present = new Label();
    code.visitJumpInsn(IFNE, present);
    code.visitVarInsn(ALOAD, ROW);
    code.visitMethodInsn(INVOKEINTERFACE, RESULT_SET, "wasNull", "()Z", true);
    code.visitJumpInsn(IFNE, isNull);
    code.visitLabel(present);
  }

  /** Leaves the value on the stack. */
  private static void read(HiddenClassBuilder<?> method, ColumnReader column) {
    MethodVisitor code = method.code();
    method.constant(column.handler(), TypeHandler.class);
    code.visitVarInsn(ALOAD, ROW);
    code.visitLdcInsn(column.index() == 0 ? column.label() : column.index());
    Class<?> key = column.index() == 0 ? String.class : int.class;
    code.visitMethodInsn(
        INVOKEINTERFACE,
        Type.getInternalName(TypeHandler.class),
        "getResult",
        MethodType.methodType(Object.class, ResultSet.class, key).toMethodDescriptorString(),
        true);
  }

  private static void setFound(MethodVisitor code, int constant) {
    code.visitInsn(constant);
    code.visitVarInsn(ISTORE, FOUND);
  }
}
