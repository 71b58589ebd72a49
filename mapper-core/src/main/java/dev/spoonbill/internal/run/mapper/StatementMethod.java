package dev.spoonbill.internal.run.mapper;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.annotations.Flush;
import dev.spoonbill.annotations.MapKey;
import dev.spoonbill.binding.BindingException;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.internal.compile.row.ResultLists;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.internal.link.MethodStatements;
import dev.spoonbill.internal.read.MethodResult;
import dev.spoonbill.internal.run.KeyedResults;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.SqlCommandType;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.reflection.ParamNameResolver;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSession;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Works out which call on a session an abstract mapper method stands for. */
final class StatementMethod {
  private static final int NONE = -1;

  private final Configuration configuration;
  private final Class<?> mapper;
  private final Method method;
  private final MethodResult returns;
  private final ParamNameResolver names;
  private final int boundsAt;
  private final int handlerAt;

  StatementMethod(Configuration configuration, Class<?> mapper, Method method) {
    this.configuration = configuration;
    this.mapper = mapper;
    this.method = method;
    returns = MethodResult.of(mapper, method);
    names = new ParamNameResolver(configuration, method);
    boundsAt = positionOf(RowBounds.class);
    handlerAt = positionOf(ResultHandler.class);
  }

  MapperType.MethodBody compile(Catalog catalog) {
    String id = MethodStatements.idOf(mapper, method, configuration::hasStatement);
    if (id == null) {
      if (method.isAnnotationPresent(Flush.class)) {
        return (proxy, session, arguments) -> session.flushStatements();
      }
      throw error(
          catalog.statements().missing(mapper.getName() + "." + method.getName())
              + " Annotate the method, or load a mapper file with the namespace "
              + mapper.getName()
              + ".");
    }
    MappedStatement statement = configuration.getMappedStatement(id);
    return switch (statement.getSqlCommandType()) {
      case INSERT, UPDATE, DELETE -> write(statement.getId(), statement.getSqlCommandType());
      case SELECT -> select(statement);
      case FLUSH -> (proxy, session, arguments) -> session.flushStatements();
      case UNKNOWN -> throw error("Its statement is neither a select nor a write.");
    };
  }

  private MapperType.MethodBody write(String id, SqlCommandType command) {
    Class<?> returned = Generics.boxed(returns.returnType());
    IntFunction<@Nullable Object> result;
    if (returned == Integer.class) {
      result = count -> count;
    } else if (returned == Long.class) {
      result = count -> (long) count;
    } else if (returned == Boolean.class) {
      result = count -> count > 0;
    } else if (returns.kind() == MethodResult.ReturnKind.NOTHING || returned == Void.class) {
      result = count -> null;
    } else {
      throw error(
          "A write returns void, int, long or boolean, and not "
              + returns.returnType().getName()
              + ".");
    }
    return switch (command) {
      case INSERT ->
          (proxy, session, arguments) ->
              result.apply(session.insert(id, names.getNamedParams(arguments)));
      case DELETE ->
          (proxy, session, arguments) ->
              result.apply(session.delete(id, names.getNamedParams(arguments)));
      default ->
          (proxy, session, arguments) ->
              result.apply(session.update(id, names.getNamedParams(arguments)));
    };
  }

  private MapperType.MethodBody select(MappedStatement statement) {
    String id = statement.getId();
    Class<?> returned = returns.returnType();
    Class<?> resultType =
        statement.getResultMaps().isEmpty()
            ? void.class
            : statement.getResultMaps().get(0).getType();
    return switch (returns.kind()) {
      case NOTHING -> handlerAt == NONE ? one(id) : handled(statement, resultType);
      case ONE -> configuration.getObjectFactory().isCollection(returned) ? many(id) : one(id);
      case ARRAY -> resultType == returned ? one(id) : many(id);
      case COLLECTION -> many(id);
      case OPTIONAL ->
          (proxy, session, arguments) -> {
            Object result = session.selectOne(id, names.getNamedParams(arguments));
            return result instanceof Optional ? result : Optional.ofNullable(result);
          };
      case MAP -> keyed(id, method.getAnnotation(MapKey.class).value());
      case CURSOR -> (proxy, session, arguments) -> cursor(session, id, arguments);
      case STREAM -> (proxy, session, arguments) -> stream(cursor(session, id, arguments));
    };
  }

  private MapperType.MethodBody one(String id) {
    boolean needsValue =
        returns.returnType().isPrimitive() && returns.kind() != MethodResult.ReturnKind.NOTHING;
    return (proxy, session, arguments) -> {
      Object result = session.selectOne(id, names.getNamedParams(arguments));
      if (result == null && needsValue) {
        throw error(
            "Its select found no value, and "
                + returns.returnType()
                + " cannot be null. Return the wrapper type or an Optional.");
      }
      return result;
    };
  }

  private MapperType.MethodBody many(String id) {
    return (proxy, session, arguments) ->
        ResultLists.as(configuration, list(session, id, arguments), returns.returnType());
  }

  private MapperType.MethodBody keyed(String id, String key) {
    if (returns.returnType() != Map.class) {
      PropertyPath path = new PropertyPath(configuration, key);
      return (proxy, session, arguments) ->
          KeyedResults.of(configuration, list(session, id, arguments), path, returns.returnType());
    }
    return (proxy, session, arguments) ->
        session.selectMap(id, names.getNamedParams(arguments), key, bounds(arguments));
  }

  private MapperType.MethodBody handled(MappedStatement statement, Class<?> resultType) {
    if (resultType == void.class && statement.getStatementType() != StatementType.CALLABLE) {
      throw error(
          "It takes a ResultHandler, so it needs @ResultType, @ResultMap, or a result type in XML.");
    }
    String id = statement.getId();
    return (proxy, session, arguments) -> {
      session.select(id, names.getNamedParams(arguments), bounds(arguments), handlerIn(arguments));
      return null;
    };
  }

  @SuppressWarnings("NullAway") // A null handler asks for none, as it does on a session.
  private ResultHandler<?> handlerIn(@Nullable Object @Nullable [] arguments) {
    return (ResultHandler<?>) requireNonNull(arguments)[handlerAt];
  }

  private List<Object> list(
      SqlSession session, String id, @Nullable Object @Nullable [] arguments) {
    Object parameter = names.getNamedParams(arguments);
    return boundsAt == NONE
        ? session.selectList(id, parameter)
        : session.selectList(id, parameter, bounds(arguments));
  }

  private Cursor<Object> cursor(
      SqlSession session, String id, @Nullable Object @Nullable [] arguments) {
    return session.selectCursor(id, names.getNamedParams(arguments), bounds(arguments));
  }

  private static Stream<Object> stream(Cursor<Object> cursor) {
    return StreamSupport.stream(
            () -> Spliterators.spliteratorUnknownSize(cursor.iterator(), Spliterator.ORDERED),
            Spliterator.ORDERED,
            false)
        .onClose(
            () -> {
              try {
                cursor.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  private RowBounds bounds(@Nullable Object @Nullable [] arguments) {
    return boundsAt != NONE && requireNonNull(arguments)[boundsAt] instanceof RowBounds bounds
        ? bounds
        : RowBounds.DEFAULT;
  }

  private int positionOf(Class<?> special) {
    Class<?>[] types = method.getParameterTypes();
    int[] positions =
        IntStream.range(0, types.length).filter(i -> special.isAssignableFrom(types[i])).toArray();
    if (positions.length > 1) {
      throw error("It takes more than one " + special.getSimpleName() + ".");
    }
    return positions.length == 0 ? NONE : positions[0];
  }

  private BindingException error(String problem) {
    return new BindingException(MethodResult.locate(method) + ": " + problem);
  }
}
