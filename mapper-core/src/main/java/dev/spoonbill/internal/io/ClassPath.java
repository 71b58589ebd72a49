package dev.spoonbill.internal.io;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The class loaders that may hold an application's files, in the order in which they are asked. */
public final class ClassPath {
  private static volatile @Nullable ClassLoader preferred;

  private ClassPath() {}

  public static @Nullable ClassLoader preferredLoader() {
    return preferred;
  }

  public static void prefer(@Nullable ClassLoader loader) {
    preferred = loader;
  }

  /**
   * The result of the look-up in the first loader that has the resource. A leading slash is
   * optional.
   */
  public static <T> @Nullable T first(
      @Nullable ClassLoader given, String resource, BiFunction<ClassLoader, String, T> lookUp) {
    String other = resource.startsWith("/") ? resource.substring(1) : "/" + resource;
    for (String name : List.of(resource, other)) {
      for (ClassLoader loader : loaders(given)) {
        T found = lookUp.apply(loader, name);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Every place that has the resource, according to the first loader that knows it. */
  public static List<URL> all(String resource) throws IOException {
    for (ClassLoader loader : loaders(null)) {
      List<URL> places = Collections.list(loader.getResources(resource));
      if (!places.isEmpty()) {
        return places;
      }
    }
    return new ArrayList<>();
  }

  /** The class from the first loader that has it, or null. */
  public static @Nullable Class<?> load(String name, boolean initialise) {
    return load(name, initialise, loaders(null));
  }

  /** The class from the first of these loaders that has it, or null. */
  public static @Nullable Class<?> load(
      String name, boolean initialise, List<ClassLoader> loaders) {
    for (ClassLoader loader : loaders) {
      try {
        return Class.forName(name, initialise, loader);
      } catch (ClassNotFoundException notInThisOne) {
        // The next loader may have it.
      }
    }
    return null;
  }

  /** The file that a URL's path names, whether or not its spaces are escaped. */
  public static File fileAt(URL url) {
    try {
      return new File(url.toURI());
    } catch (URISyntaxException | IllegalArgumentException e) {
      return new File(url.getFile());
    }
  }

  private static List<ClassLoader> loaders(@Nullable ClassLoader given) {
    return Stream.of(
            given,
            preferred,
            Thread.currentThread().getContextClassLoader(),
            ClassPath.class.getClassLoader(),
            ClassLoader.getSystemClassLoader())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }
}
