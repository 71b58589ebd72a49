package dev.spoonbill.internal.cdi;

import dev.spoonbill.cdi.Database;
import dev.spoonbill.io.DefaultVFS;
import dev.spoonbill.logging.LogFactory;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lists the classes of the bean archives that mention either {@code @Mapper} or {@code @Database}.
 */
final class ArchiveScan {
  private static final String SUFFIX = ".class";
  private static final String BEANS_XML = "META-INF/beans.xml";
  private static final Pattern NO_DISCOVERY =
      Pattern.compile("bean-discovery-mode\\s*=\\s*['\"]none");
  private static final List<String> ANNOTATION_DESCRIPTORS =
      List.of(
          "Ldev/spoonbill/annotations/Mapper;",
          "Ldev/spoonbill/cdi/Mapper;",
          "Ldev/spoonbill/cdi/Database;");

  private ArchiveScan() {}

  /** Looks in the archives that hold the given classes or have a beans.xml. */
  static List<Class<?>> classesThatUseSpoonbill(Collection<Class<?>> discovered) {
    Map<ProtectionDomain, Class<?>> samples = new HashMap<>();
    for (Class<?> type : discovered) {
      samples.putIfAbsent(type.getProtectionDomain(), type);
    }
    Set<String> roots = new HashSet<>();
    List<Class<?>> found = new ArrayList<>();
    for (Class<?> sample : samples.values()) {
      ClassLoader loader = sample.getClassLoader();
      String root = loader != null && seesSpoonbill(loader) ? rootOf(sample) : null;
      if (loader != null && root != null && roots.add(root)) {
        scan(root, loader, found);
      }
    }
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    if (application != null) {
      for (String root : declaredArchives(application)) {
        if (roots.add(root)) {
          scan(root, application, found);
        }
      }
    }
    return found;
  }

  /** An archive of nothing but mappers has no class that the container reports. */
  private static List<String> declaredArchives(ClassLoader loader) {
    List<String> roots = new ArrayList<>();
    try {
      for (URL beansXml : Collections.list(loader.getResources(BEANS_XML))) {
        URLConnection connection = beansXml.openConnection();
        connection.setUseCaches(false);
        String address = beansXml.toString();
        if (address.endsWith(BEANS_XML)
            && !NO_DISCOVERY.matcher(read(connection.getInputStream())).find()) {
          roots.add(address.substring(0, address.length() - BEANS_XML.length()));
        }
      }
    } catch (IOException e) {
      warn("Cannot list the bean archives to look for mappers: " + e.getMessage());
    }
    return roots;
  }

  private static String read(@Nullable InputStream stream) throws IOException {
    try (InputStream in = stream) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  /** False for the server's own archives, which need no scan. */
  private static boolean seesSpoonbill(ClassLoader loader) {
    try {
      return Class.forName(Database.class.getName(), false, loader) == Database.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static @Nullable String rootOf(Class<?> type) {
    String file = type.getName().replace('.', '/') + SUFFIX;
    URL url = type.getResource("/" + file);
    if (url == null || !url.toString().endsWith(file)) {
      return null;
    }
    return url.toString().substring(0, url.toString().length() - file.length());
  }

  private static void scan(String root, ClassLoader loader, List<Class<?>> found) {
    try {
      for (String file : new DefaultVFS().list(new URL(root), "")) {
        if (file.endsWith(SUFFIX) && !file.contains("-") && mentionsAnnotation(loader, file)) {
          load(file, loader, found);
        }
      }
    } catch (IOException e) {
      warn("Cannot look for mappers in " + root + ": " + e.getMessage());
    }
  }

  /** Reads the bytes, since loading every class is slow and may fail for optional libraries. */
  private static boolean mentionsAnnotation(ClassLoader loader, String file) throws IOException {
    return ANNOTATION_DESCRIPTORS.stream()
        .anyMatch(read(loader.getResourceAsStream(file))::contains);
  }

  private static void load(String file, ClassLoader loader, List<Class<?>> found) {
    String name = file.substring(0, file.length() - SUFFIX.length()).replace('/', '.');
    try {
      found.add(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      warn("The search for mappers skips " + name + ", which cannot be loaded: " + e);
    }
  }

  private static void warn(String message) {
    LogFactory.getLog(ArchiveScan.class).warn(message);
  }
}
