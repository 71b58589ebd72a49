package dev.spoonbill.io;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.io.ClassPath;
import dev.spoonbill.logging.LogFactory;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files below a folder of the class path, for package scanning. Subclass it for a class
 * loader whose URLs {@link DefaultVFS} cannot list, and name the subclass in the setting {@code
 * vfsImpl}.
 */
public abstract class VFS {
  private static volatile @Nullable VFS chosen;

  public VFS() {}

  /** The valid implementation that was added last, or else a {@link DefaultVFS}. */
  public static VFS getInstance() {
    VFS vfs = chosen;
    return vfs != null ? vfs : new DefaultVFS();
  }

  /** Makes later scans use this implementation, provided that it {@linkplain #isValid is valid}. */
  public static void addImplClass(@Nullable Class<? extends VFS> clazz) {
    if (clazz == null) {
      return;
    }
    VFS candidate;
    try {
      candidate = clazz.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new BuilderException(
          "Cannot create the VFS "
              + clazz.getName()
              + ". It needs a public constructor without parameters that succeeds.",
          e);
    }
    if (candidate.isValid()) {
      chosen = candidate;
    } else {
      LogFactory.getLog(VFS.class)
          .warn(clazz.getName() + " reports that it cannot work here, so it is not used.");
    }
  }

  /** Whether this implementation can work in the current environment. */
  public abstract boolean isValid();

  /** The resource names below {@code forPath}, at any depth, in the one place that a URL names. */
  protected abstract List<String> list(URL url, String forPath) throws IOException;

  /** The resource names below a path such as {@code com/shop}, across the whole class path. */
  public List<String> list(String path) throws IOException {
    List<String> names = new ArrayList<>();
    for (URL place : getResources(path)) {
      names.addAll(list(place, path));
    }
    return names;
  }

  /** Every place of the class path that has this path. */
  protected static List<URL> getResources(String path) throws IOException {
    return ClassPath.all(path);
  }

  /** The class of that name, or null when there is none. */
  protected static @Nullable Class<?> getClass(String className) {
    return ClassPath.load(className, false);
  }

  /** The public method, or null when the class is null or lacks it. */
  protected static @Nullable Method getMethod(
      @Nullable Class<?> clazz, String methodName, Class<?>... parameterTypes) {
    try {
      return clazz == null ? null : clazz.getMethod(methodName, parameterTypes);
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  /**
   * Calls a method, letting its {@link IOException} through and making other failures unchecked.
   */
  @SuppressWarnings("unchecked") // The caller knows what the method returns.
  protected static <T> T invoke(Method method, @Nullable Object object, Object... parameters)
      throws IOException {
    try {
      return (T) method.invoke(object, parameters);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalStateException("The call of " + method + " failed.", e);
    }
  }
}
