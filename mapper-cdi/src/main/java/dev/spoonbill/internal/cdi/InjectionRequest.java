package dev.spoonbill.internal.cdi;

import dev.spoonbill.cdi.Database;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An injection point that may want a factory, a session or a mapper.
 *
 * @param qualifiers without {@code @Any}; none for a look-up, which chooses them later
 * @param location the field or parameter, for messages
 */
record InjectionRequest(Type type, Set<Annotation> qualifiers, Location location) {
  static InjectionRequest of(Type type, Collection<Annotation> qualifiers, Member member) {
    Set<Annotation> chosen = Qualifiers.withoutAny(qualifiers);
    Type wanted = type;
    if (type instanceof ParameterizedType generic
        && (generic.getRawType() == Instance.class || generic.getRawType() == Provider.class)) {
      wanted = generic.getActualTypeArguments()[0];
      chosen.remove(Default.Literal.INSTANCE);
    }
    String name = member instanceof Constructor ? "<init>" : member.getName();
    return new InjectionRequest(
        wanted, chosen, Location.of(member.getDeclaringClass().getName() + "." + name));
  }

  boolean isForSessions() {
    return type == SqlSession.class || type == SqlSessionFactory.class;
  }

  /** The environment that it names, if any. */
  @Nullable String database() {
    for (Annotation qualifier : qualifiers) {
      if (qualifier instanceof Database database) {
        return database.value();
      }
    }
    return null;
  }
}
