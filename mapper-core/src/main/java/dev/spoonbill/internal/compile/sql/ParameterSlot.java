package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.definition.ParameterDef;
import dev.spoonbill.internal.link.ParameterLinker;
import dev.spoonbill.mapping.ParameterMode;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.sql.PreparedStatement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One <code>#{}</code> of a template: how its value is found, and what binds it. */
record ParameterSlot(TypedPath<ValueBinder> path, boolean isOut) {
  /** A slot whose types follow the object that it is read from. */
  static ParameterSlot dynamic(
      Configuration configuration,
      ParameterDef parameter,
      Variables variables,
      Type parameterType) {
    return of(
        configuration,
        parameter,
        variables,
        parameterType,
        (start, variable) ->
            rule(
                configuration,
                variable == null
                    ? ParameterLinker.of(configuration, parameter, start)
                    : ParameterLinker.ofVariable(configuration, parameter, variable, start)));
  }

  /** A slot whose Java type was settled when its statement was loaded. */
  static ParameterSlot fixed(
      Configuration configuration, ParameterLinker linker, Type parameterType) {
    return of(
        configuration,
        linker.parameter(),
        new Variables(List.of()),
        parameterType,
        (start, variable) -> rule(configuration, linker));
  }

  @Nullable Object read(@Nullable Object parameter, @Nullable Object stored) {
    return path.at(parameter, stored).read(Variables.startOf(parameter, stored));
  }

  void readAndBind(
      PreparedStatement statement,
      int position,
      @Nullable Object parameter,
      @Nullable Object stored) {
    TypedPath<ValueBinder>.ForClass resolved = path.at(parameter, stored);
    Object start = Variables.startOf(parameter, stored);
    resolved.result(start).bind(statement, position, resolved.read(start));
  }

  private static ParameterSlot of(
      Configuration configuration,
      ParameterDef parameter,
      Variables variables,
      Type parameterType,
      TypedPath.Rules<ValueBinder> rules) {
    return new ParameterSlot(
        new TypedPath<>(configuration, parameter.property(), variables, parameterType, rules),
        parameter.mode() == ParameterMode.OUT);
  }

  private static TypedPath.Rule<ValueBinder> rule(
      Configuration configuration, ParameterLinker linker) {
    return new TypedPath.Rule<>(
        linker::needsValueClass,
        (declared, valueClass) ->
            new ValueBinder(configuration, linker.link(declared, valueClass)));
  }
}
