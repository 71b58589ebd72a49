package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.Getter;
import dev.spoonbill.internal.bean.InlineCache;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles the forms that name a class: static members, {@code new}, maps and instanceof. */
record ClassUseCompiler(EvaluatorCompiler compiler, NameScope scope) {

  Evaluator compile(Syntax syntax) {
    if (syntax instanceof Syntax.InstanceOf test) {
      Evaluator operand = compiler.compile(test.operand(), scope);
      NamedClass type = new NamedClass(test.className());
      return (Condition)
          (frame, self, variables) -> type.get().isInstance(operand.value(frame, self, variables));
    }
    if (syntax instanceof Syntax.StaticField field) {
      return staticField(new NamedClass(field.className()), field.name());
    }
    if (syntax instanceof Syntax.StaticCall call) {
      return call(call.className(), MethodCaller.ofStaticMethod(call.name()), call.arguments());
    }
    if (syntax instanceof Syntax.NewObject creation) {
      return call(creation.className(), MethodCaller.ofConstructor(), creation.arguments());
    }
    if (syntax instanceof Syntax.NewArray array) {
      NamedClass type = new NamedClass(array.className());
      Evaluator content = compiler.compile(array.content(), NameScope.FRAME);
      return (frame, self, variables) ->
          newArray(type.get(), content.value(frame, null, variables));
    }
    return map((Syntax.MapLiteral) syntax);
  }

  private static Evaluator staticField(NamedClass type, String name) {
    if (name.equals("class")) {
      return (frame, self, variables) -> type.get();
    }
    InlineCache<Class<?>, Getter> getters =
        new InlineCache<>(owner -> Getters.ofStatic(owner, name));
    return (frame, self, variables) -> getters.get(type.get()).get(type.get());
  }

  private Evaluator call(String className, MethodCaller invoker, List<Syntax> written) {
    NamedClass type = new NamedClass(className);
    Evaluator[] arguments = compiler.compile(written, NameScope.FRAME);
    return (frame, self, variables) -> {
      @Nullable Object[] values = Evaluator.values(arguments, frame, null, variables);
      return invoker.invoke(type.get(), null, values);
    };
  }

  private static Object newArray(Class<?> component, @Nullable Object content) {
    if (content instanceof List<?> elements) {
      return Conversions.toArray(elements.toArray(), 0, component);
    }
    int length = (int) Numbers.toLong(content);
    if (length < 0) {
      throw new EvaluationFailure(
          NegativeArraySizeException::new, "the length of an array is negative.");
    }
    return Array.newInstance(component, length);
  }

  private Evaluator map(Syntax.MapLiteral literal) {
    List<Syntax> flat = new ArrayList<>();
    for (Syntax.Pair pair : literal.entries()) {
      flat.add(pair.key());
      flat.add(pair.value());
    }
    Evaluator[] parts = compiler.compile(flat, scope);
    String className = literal.className();
    Evaluator creation =
        className == null
            ? (frame, self, variables) -> new LinkedHashMap<>()
            : call(className, MethodCaller.ofConstructor(), List.of());
    return (frame, self, variables) -> {
      if (!(creation.value(frame, self, variables) instanceof Map<?, ?> map)) {
        throw new EvaluationFailure(className + " is not a Map.");
      }
      for (int i = 0; i < parts.length; i += 2) {
        Object key = parts[i].value(frame, self, variables);
        Setters.put(map, key, parts[i + 1].value(frame, self, variables));
      }
      return map;
    };
  }
}
