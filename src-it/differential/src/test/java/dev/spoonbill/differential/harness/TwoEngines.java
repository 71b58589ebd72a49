package dev.spoonbill.differential.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** The extension behind {@link Differential}. Further parameters of a test must be JDK types. */
final class TwoEngines implements InvocationInterceptor, ParameterResolver {

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Lab.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return new Lab(Variant.PLAIN);
  }

  @Override
  public void interceptTestMethod(
      InvocationInterceptor.Invocation<Void> test,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    Method method = call.getExecutable();
    List<Object> arguments = call.getArguments().subList(0, call.getArguments().size() - 1);
    List<String> expected = Transcripts.ofMyBatis(method, arguments);
    assertThat(expected).as("what the test observed").isNotEmpty();
    Lab lab = (Lab) call.getArguments().get(arguments.size());
    try (lab) {
      test.proceed();
    }
    assertSame(Variant.PLAIN, Transcripts.withLeaks(lab), expected);
    for (Variant variant : EnumSet.complementOf(EnumSet.of(Variant.PLAIN))) {
      assertSame(variant, Transcripts.of(variant, method, arguments), expected);
    }
  }

  private static void assertSame(Variant variant, List<String> actual, List<String> expected) {
    assertThat(differingCases(actual, expected)).as("cases that differ on %s", variant).isEmpty();
    for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
      assertThat(actual.get(i))
          .as("step %d on %s, after %s", i, variant, expected.subList(Math.max(0, i - 4), i))
          .isEqualTo(expected.get(i));
    }
    assertThat(actual).as("the transcript of %s", variant).isEqualTo(expected);
  }

  @Override
  public void interceptTestTemplateMethod(
      InvocationInterceptor.Invocation<Void> test,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    interceptTestMethod(test, call, context);
  }

  private static String differingCases(List<String> actual, List<String> expected) {
    String[] ours = String.join("\n", actual).split("\n(?=" + Lab.CASE + ")", -1);
    String[] theirs = String.join("\n", expected).split("\n(?=" + Lab.CASE + ")", -1);
    return IntStream.range(0, Math.min(ours.length, theirs.length))
        .filter(i -> theirs[i].startsWith(Lab.CASE) && !ours[i].equals(theirs[i]))
        .limit(20)
        .mapToObj(i -> "\n-- MyBatis: " + theirs[i] + "\n-- Spoonbill: " + ours[i])
        .collect(Collectors.joining());
  }
}
