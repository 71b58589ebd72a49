package dev.spoonbill.internal.compile;

import dev.spoonbill.reflection.factory.DefaultObjectFactory;
import dev.spoonbill.reflection.wrapper.DefaultObjectWrapperFactory;
import dev.spoonbill.scripting.LanguageDriver;
import dev.spoonbill.scripting.defaults.RawLanguageDriver;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.UnknownTypeHandler;
import org.jspecify.annotations.Nullable;

/** Tells Spoonbill's own components, which plans may bypass, from users', which they must call. */
public final class BuiltIns {
  private BuiltIns() {}

  public static boolean usesDefaultWrappers(Configuration configuration) {
    return configuration.getObjectWrapperFactory().getClass() == DefaultObjectWrapperFactory.class;
  }

  public static boolean usesDefaultObjectFactory(Configuration configuration) {
    return configuration.getObjectFactory().getClass() == DefaultObjectFactory.class;
  }

  public static boolean isHandler(TypeHandler<?> handler) {
    return handler.getClass().getPackageName().equals(TypeHandler.class.getPackageName());
  }

  /** Whether the handler only stands for the one that each value or column calls for. */
  public static boolean isUnknownHandler(@Nullable TypeHandler<?> handler) {
    return handler == null || handler.getClass() == UnknownTypeHandler.class;
  }

  public static boolean isLanguage(LanguageDriver driver) {
    return driver.getClass() == XMLLanguageDriver.class
        || driver.getClass() == RawLanguageDriver.class;
  }
}
