package dev.spoonbill.internal.compile.row;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.binding.MapperMethod;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.ObjectTypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds one value, such as a constructor's argument, for the current row. */
interface RowValue {
  @Nullable Object read(ResultSet row, RowContext context) throws SQLException;

  /** The parameter of a mapping's nested select; null when its columns are. */
  static RowValue selectParameter(ResultMapReader mapReader, ResultMapping mapping) {
    Configuration configuration = mapReader.configuration();
    Class<?> declared =
        configuration
            .getMappedStatement(requireNonNull(mapping.getNestedQueryId()))
            .getParameterMap()
            .getType();
    if (!mapping.isCompositeResult()) {
      return reader(mapReader, mapping, declared);
    }
    Class<?> type =
        declared == null || declared == MapperMethod.ParamMap.class ? HashMap.class : declared;
    Object sample = configuration.getObjectFactory().create(type);
    ResultClass parameterClass = new ResultClass(configuration, sample.getClass(), sample);
    List<ResultProperty> properties = new ArrayList<>();
    List<ColumnReader> readers = new ArrayList<>();
    for (ResultMapping part : mapping.getComposites()) {
      ResultProperty property = parameterClass.property(requireNonNull(part.getProperty()));
      properties.add(property);
      readers.add(reader(mapReader, part, property.type()));
    }
    return (row, context) -> {
      Object parameter = null;
      for (int i = 0; i < readers.size(); i++) {
        Object value = readers.get(i).read(row);
        if (value != null) {
          parameter = parameter != null ? parameter : configuration.getObjectFactory().create(type);
          properties.get(i).set(parameter, value);
        }
      }
      return parameter;
    };
  }

  private static ColumnReader reader(
      ResultMapReader mapReader, ResultMapping mapping, @Nullable Class<?> type) {
    TypeHandlerRegistry registry = mapReader.configuration().getTypeHandlerRegistry();
    return mapReader.column(
        mapping.getColumn(), type == null ? null : registry.getTypeHandler(type));
  }

  /** The rows of a cursor in a column, as the mapping's type. */
  static RowValue cursor(ResultMapReader mapReader, ResultMapping mapping) {
    Configuration configuration = mapReader.configuration();
    ResultMap rowMap = configuration.getResultMap(requireNonNull(mapping.getNestedResultMapId()));
    ColumnReader column = mapReader.column(mapping.getColumn(), new ObjectTypeHandler());
    Class<?> type = Objects.requireNonNullElse(mapping.getJavaType(), Object.class);
    return (row, context) ->
        column.read(row) instanceof ResultSet rows
            ? ResultLists.as(configuration, context.readCursor(rows, rowMap), type)
            : null;
  }
}
