package dev.spoonbill.internal.compile.row;

import dev.spoonbill.annotations.AutomapConstructor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.compile.row.ResultConstructor.Absent;
import dev.spoonbill.internal.compile.row.ResultConstructor.Arguments;
import dev.spoonbill.internal.link.ConstructorChoice;
import dev.spoonbill.internal.link.TypeResolver;
import dev.spoonbill.mapping.ResultFlag;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides how the objects of a result map are created, and where each argument comes from. */
final class ResultConstructorCompiler {
  private final ResultMapReader mapReader;
  private final RowPlan plan;
  private final Configuration configuration;
  private final Columns columns;
  private final Class<?> type;
  private final List<Class<?>> types = new ArrayList<>();
  private final List<RowValue> sources = new ArrayList<>();
  private final List<Join> joins = new ArrayList<>();
  private final Set<String> properties = new HashSet<>();
  private final Set<Integer> usedColumns = new HashSet<>();
  private @Nullable String problem;

  ResultConstructorCompiler(ResultMapReader mapReader) {
    this.mapReader = mapReader;
    plan = mapReader.plan();
    configuration = plan.configuration();
    columns = plan.columns();
    type = mapReader.map().getType();
  }

  ResultConstructor compile() {
    ResultMap map = mapReader.map();
    if (isReadByHandler()) {
      return new ResultConstructor(configuration, type, reader(scalarColumn(), mapReader.type()));
    }
    boolean mapped = !map.getConstructorResultMappings().isEmpty();
    if (mapped) {
      for (ResultMapping mapping : map.getConstructorResultMappings()) {
        addMapped(mapping, Objects.requireNonNullElse(mapping.getJavaType(), Object.class));
      }
    } else if (type.isRecord() && !map.getMappedProperties().isEmpty()) {
      addRecordComponents();
    } else if (!type.isInterface()
        && !configuration.getReflectorFactory().findForClass(type).hasDefaultConstructor()) {
      addAutomatic();
    }
    boolean lazy =
        map.getPropertyResultMappings().stream()
            .anyMatch(
                mapping ->
                    mapping.isLazy()
                        && mapping.getNestedQueryId() != null
                        && !properties.contains(mapping.getProperty()));
    boolean evenIfEmpty =
        types.isEmpty() || (!mapped && configuration.isReturnInstanceForEmptyRow());
    Arguments arguments =
        new Arguments(types, sources, joins, properties, usedColumns, evenIfEmpty, mapped, problem);
    return new ResultConstructor(configuration, type, arguments, lazy ? plan.proxies() : null);
  }

  private boolean isReadByHandler() {
    TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
    JdbcType jdbcType = columns.count() == 1 ? columns.jdbcType(1) : null;
    if (!registry.hasTypeHandler(mapReader.type(), jdbcType)) {
      return false;
    }
    Class<?> handled = registry.table().handledClass(mapReader.type());
    return handled == type
        || Modifier.isAbstract(type.getModifiers())
        || !fillsPropertyBeyond(handled);
  }

  /**
   * Whether a column is meant for a property that the handler of a superclass would not fill. The
   * handler of an abstract class has to create subclasses, so it is trusted with that class's own.
   */
  private boolean fillsPropertyBeyond(Class<?> handled) {
    ResultClass result = new ResultClass(configuration, type, null);
    ResultClass parent = new ResultClass(configuration, handled, null);
    return Stream.concat(
            mapReader.map().getMappedProperties().stream(),
            mapReader.unmappedColumns().stream()
                .map(column -> result.find(mapReader.nameOf(column))))
        .anyMatch(
            name ->
                name != null
                    && result.has(name)
                    && !(Modifier.isAbstract(handled.getModifiers()) && parent.has(name)));
  }

  private String scalarColumn() {
    List<ResultMapping> mappings = mapReader.map().getResultMappings();
    if (!mappings.isEmpty()) {
      return mapReader.prefix() + mappings.get(0).getColumn();
    }
    return columns.label(mapReader.ownColumns().stream().findFirst().orElse(1));
  }

  private void add(Class<?> parameterType, RowValue source) {
    types.add(parameterType);
    sources.add(source);
  }

  private void addMapped(ResultMapping mapping, Class<?> parameterType) {
    if (mapping.getNestedQueryId() != null) {
      RowValue parameter = RowValue.selectParameter(mapReader, mapping);
      add(
          parameterType,
          (row, context) -> {
            Object key = parameter.read(row, context);
            return key == null ? null : context.select(mapping, key);
          });
    } else if (mapping.getNestedResultMapId() == null) {
      add(parameterType, mapReader.readerOf(mapping));
    } else if (mapping.getJdbcType() == JdbcType.CURSOR) {
      add(parameterType, RowValue.cursor(mapReader, mapping));
    } else if (mapping.getResultSet() != null) {
      throw new ExecutorException(
          "The record "
              + type.getName()
              + " cannot wait for "
              + mapping.getProperty()
              + " from a later result set. Use a join, a select or a class.");
    } else {
      addNested(mapping, parameterType);
    }
  }

  private void addNested(ResultMapping mapping, Class<?> parameterType) {
    boolean written = mapping.getFlags().contains(ResultFlag.CONSTRUCTOR);
    ResultMapReader nested = mapReader.nested(mapping, !written);
    if (written
        && !nested.map().hasNestedResultMaps()
        && !Join.holdsMany(configuration, parameterType, nested.map())) {
      add(parameterType, nested::read);
    } else {
      joins.add(Join.of(nested, mapping, null, false, types.size()));
      add(parameterType, new Absent(null));
    }
  }

  /**
   * A record's properties can't be set, so its mappings go to the canonical constructor by name.
   */
  private void addRecordComponents() {
    for (RecordComponent component : type.getRecordComponents()) {
      List<ResultMapping> mappings =
          mapReader.map().getPropertyResultMappings().stream()
              .filter(each -> component.getName().equals(each.getProperty()))
              .toList();
      ResultMapping mapping = mappings.isEmpty() ? null : mappings.get(mappings.size() - 1);
      int column =
          mapping == null && mapReader.mapsProperties()
              ? columnNamed(component.getName(), mapReader.unmappedColumns())
              : 0;
      properties.add(component.getName());
      if (mapping != null && (!mapping.isSimple() || mapReader.hasColumnOf(mapping))) {
        addEarlierJoins(mappings);
        addMapped(mapping, component.getType());
      } else if (column != 0) {
        usedColumns.add(column);
        addColumn(column, component.getType(), component.getGenericType());
      } else {
        Object zero = Array.get(Array.newInstance(component.getType(), 1), 0);
        add(component.getType(), new Absent(zero));
      }
    }
  }

  /** The last mapping of a component decides its value, but several joins fill it together. */
  private void addEarlierJoins(List<ResultMapping> mappings) {
    for (ResultMapping each : mappings.subList(0, mappings.size() - 1)) {
      if (isJoin(each) && isJoin(mappings.get(mappings.size() - 1))) {
        joins.add(Join.of(mapReader.nested(each, true), each, null, false, types.size()));
      }
    }
  }

  private static boolean isJoin(ResultMapping mapping) {
    return mapping.getNestedResultMapId() != null
        && mapping.getResultSet() == null
        && mapping.getJdbcType() != JdbcType.CURSOR;
  }

  private void addAutomatic() {
    if (!mapReader.mapsArguments()) {
      throw new ExecutorException(
          type.getName()
              + " has no constructor without parameters, and automatic mapping is off. Add a <constructor> to the result map.");
    }
    List<Integer> available = mapReader.ownColumns();
    Constructor<?> constructor = automaticConstructor(available);
    Parameter[] parameters = constructor.getParameters();
    boolean byName = configuration.isArgNameBasedConstructorAutoMapping();
    if (!byName && parameters.length > available.size()) {
      throw new ExecutorException(
          constructor
              + " takes "
              + parameters.length
              + " values, but the columns are only "
              + columns.labels()
              + ".");
    }
    for (int i = 0; i < parameters.length; i++) {
      String name = ConstructorChoice.nameOf(parameters[i], true, i);
      int column = byName ? columnNamed(name, available) : available.get(i);
      if (column == 0) {
        if (problem == null) {
          String hint =
              configuration.isMapUnderscoreToCamelCase()
                  ? ""
                  : " The setting mapUnderscoreToCamelCase is off.";
          problem =
              "%s has the parameter %s, but the columns are %s.%s"
                  .formatted(constructor, name, columns.labels(), hint);
        }
        add(parameters[i].getType(), new Absent(null));
        continue;
      }
      if (byName || type.isRecord()) {
        usedColumns.add(column);
      }
      addColumn(column, parameters[i].getType(), parameters[i].getParameterizedType());
    }
  }

  private void addColumn(int column, Class<?> parameterType, Type genericType) {
    Type read =
        new TypeResolver(configuration)
            .columnType(
                Generics.resolve(genericType, mapReader.type()),
                Generics.raw(Generics.resolve(genericType, type)));
    add(parameterType, reader(columns.label(column), read));
  }

  private ColumnReader reader(String label, Type read) {
    return ColumnReader.of(plan, label, plan.handler(label, read));
  }

  private int columnNamed(String name, List<Integer> candidates) {
    for (int column : candidates) {
      String label = mapReader.nameOf(column);
      if (name.equalsIgnoreCase(
          configuration.isMapUnderscoreToCamelCase() ? label.replace("_", "") : label)) {
        return column;
      }
    }
    return 0;
  }

  private Constructor<?> automaticConstructor(List<Integer> available) {
    List<Constructor<?>> all =
        Arrays.stream(type.getDeclaredConstructors()).filter(each -> !each.isSynthetic()).toList();
    List<Constructor<?>> marked =
        all.size() == 1
            ? all
            : all.stream()
                .filter(each -> each.isAnnotationPresent(AutomapConstructor.class))
                .toList();
    if (marked.size() == 1) {
      return marked.get(0);
    }
    if (marked.size() > 1 || configuration.isArgNameBasedConstructorAutoMapping()) {
      throw new ExecutorException(
          type.getName() + " has several constructors. Mark exactly one with @AutomapConstructor.");
    }
    for (Constructor<?> each : all) {
      if (fits(each.getParameterTypes(), available)) {
        return each;
      }
    }
    throw new ExecutorException(
        "No constructor of " + type.getName() + " fits the columns " + columns.labels() + ".");
  }

  private boolean fits(Class<?>[] parameters, List<Integer> available) {
    TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
    return parameters.length == available.size()
        && IntStream.range(0, parameters.length)
            .allMatch(
                i -> registry.hasTypeHandler(parameters[i], columns.jdbcType(available.get(i))));
  }
}
