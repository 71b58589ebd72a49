package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.Accessors;
import dev.spoonbill.internal.bean.ClassMembers;
import dev.spoonbill.internal.bean.Supertypes;
import dev.spoonbill.reflection.ReflectionException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Member;
import java.util.Set;

/** Gets access to members, and refuses those that no mapper has a use for. */
final class MemberAccess {
  private static final Set<String> REFUSED_TYPES =
      Set.of(
          "java.lang.Runtime",
          "java.lang.ProcessBuilder",
          "java.lang.ClassLoader",
          "sun.misc.Unsafe");
  private static final Set<String> REFUSED_METHODS =
      Set.of(
          "java.lang.System.exit",
          "java.lang.System.console",
          "java.lang.reflect.AccessibleObject.setAccessible",
          "java.lang.reflect.AccessibleObject.trySetAccessible");

  private MemberAccess() {}

  /**
   * A handle that calls or reads the member. Its first parameter is the receiver, which a static
   * member or a constructor ignores.
   */
  static MethodHandle of(Member member, Class<?> receiver) {
    for (Class<?> owner : Supertypes.of(member.getDeclaringClass())) {
      if (REFUSED_TYPES.contains(owner.getName())
          || REFUSED_METHODS.contains(owner.getName() + "." + member.getName())) {
        throw new EvaluationFailure(
            "an expression may not use " + ClassMembers.describe(member) + ".");
      }
    }
    try {
      return Accessors.of(member, receiver);
    } catch (ReflectionException e) {
      throw new EvaluationFailure(
          ClassMembers.describe(member)
              + " is not accessible. Use a public member, or open its package.",
          e);
    }
  }
}
