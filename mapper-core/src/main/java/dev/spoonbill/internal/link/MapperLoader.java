package dev.spoonbill.internal.link;

import dev.spoonbill.internal.definition.MapperDef;
import dev.spoonbill.internal.read.MapperAnnotations;
import dev.spoonbill.internal.read.MapperXml;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.internal.xml.XmlParser;
import dev.spoonbill.io.Resources;
import dev.spoonbill.session.Configuration;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Loads mapper files and interfaces, each once, together with the interface of a file and the file
 * of an interface.
 */
public final class MapperLoader {
  private final Configuration configuration;
  private final Linker linker;
  // Containers add mappers while sessions already look statements up.
  private final ReentrantLock lock = new ReentrantLock();

  public MapperLoader(Configuration configuration, Catalog catalog, SqlSourceFactory sources) {
    this.configuration = configuration;
    this.linker = new Linker(configuration, catalog, sources);
  }

  public void loadXml(Element root, String resource, @Nullable String expectedNamespace) {
    locked(
        () -> {
          if (configuration.isResourceLoaded(resource)) {
            return;
          }
          MapperDef mapper = MapperXml.read(root, resource, configuration.getVariables());
          String namespace = mapper.namespace().name();
          if (expectedNamespace != null && !expectedNamespace.equals(namespace)) {
            throw root.location()
                .error(
                    "The namespace is " + namespace + ", but must be " + expectedNamespace + ".");
          }
          linker.add(mapper);
          configuration.addLoadedResource(resource);
          Class<?> type = interfaceNamed(namespace);
          if (type != null && !configuration.hasMapper(type)) {
            configuration.addLoadedResource(xmlMarker(type));
            configuration.addMapper(type);
          }
        });
  }

  public void loadInterface(Class<?> type) {
    locked(
        () -> {
          if (configuration.isResourceLoaded(type.toString())) {
            return;
          }
          linker.addInterface(type);
          if (!configuration.isResourceLoaded(xmlMarker(type))) {
            loadXmlBeside(type);
          }
          linker.add(
              MapperAnnotations.read(
                  type, configuration.getDatabaseId(), configuration.getVariables()));
          configuration.addLoadedResource(type.toString());
        });
  }

  /** Links what has become possible through elements that were added in Java. */
  public void linkAvailable() {
    locked(linker::linkAvailable);
  }

  /** As {@link #linkAvailable}, and fails if anything is left. */
  public void linkAll() {
    locked(linker::linkAll);
  }

  /**
   * From now on, a mistake in one element leaves that element out instead of ending the loading.
   */
  public void collectErrors() {
    locked(linker::collectErrors);
  }

  /** Shows what has been declared and what was left out, while nothing else is loaded. */
  public void inspect(BiConsumer<Declarations, List<Declarations.LinkError>> inspector) {
    locked(() -> inspector.accept(linker.declared(), linker.unlinked()));
  }

  private void loadXmlBeside(Class<?> type) {
    String resource = type.getName().replace('.', '/') + ".xml";
    try (InputStream in = open(type, resource)) {
      if (in != null) {
        loadXml(XmlParser.parse(in, resource), resource, type.getName());
      }
    } catch (IOException e) {
      throw Location.of(resource).error("It could not be read: " + e, e);
    }
  }

  private static @Nullable InputStream open(Class<?> type, String resource) {
    InputStream in = type.getResourceAsStream("/" + resource);
    try {
      return in != null ? in : Resources.getResourceAsStream(type.getClassLoader(), resource);
    } catch (IOException absent) {
      return null;
    }
  }

  /** The interface that a mapper file with this namespace implements, if there is one. */
  public static @Nullable Class<?> interfaceNamed(String namespace) {
    try {
      Class<?> type = Resources.classForName(namespace);
      return type.isInterface() ? type : null;
    } catch (ClassNotFoundException notAClass) {
      return null;
    }
  }

  private static String xmlMarker(Class<?> type) {
    return "namespace:" + type.getName();
  }

  private void locked(Runnable work) {
    lock.lock();
    try {
      work.run();
    } finally {
      lock.unlock();
    }
  }
}
