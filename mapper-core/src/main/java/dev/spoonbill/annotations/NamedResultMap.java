package dev.spoonbill.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a result map on the mapper itself, for methods to name in {@link ResultMap}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(NamedResultMaps.class)
public @interface NamedResultMap {
  /** The arguments of the constructor. */
  Arg[] constructorArguments() default {};

  /** The id within the namespace of the mapper. */
  String id();

  /** The class of the results. */
  Class<?> javaType();

  /** The mappings of the properties. */
  Result[] propertyMappings() default {};

  /** The discriminator; one with no cases stands for none. */
  TypeDiscriminator typeDiscriminator() default
      @TypeDiscriminator(
          column = "",
          cases = {});
}
