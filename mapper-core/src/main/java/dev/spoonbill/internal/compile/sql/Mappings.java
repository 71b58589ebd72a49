package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.session.Configuration;

/** Makes variants of a parameter mapping. */
final class Mappings {
  private Mappings() {}

  static ParameterMapping.Builder copy(
      Configuration configuration, ParameterMapping mapping, String property) {
    return new ParameterMapping.Builder(configuration, property, mapping.getJavaType())
        .typeHandler(mapping.getTypeHandler())
        .jdbcType(mapping.getJdbcType())
        .mode(mapping.getMode())
        .numericScale(mapping.getNumericScale())
        .resultMapId(mapping.getResultMapId())
        .jdbcTypeName(mapping.getJdbcTypeName())
        .expression(mapping.getExpression());
  }
}
