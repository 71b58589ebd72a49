package dev.spoonbill.internal.config;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.builder.xml.XMLMapperBuilder;
import dev.spoonbill.internal.config.ConfigDefinition.MapperClass;
import dev.spoonbill.internal.config.ConfigDefinition.MapperEntry;
import dev.spoonbill.internal.config.ConfigDefinition.MapperFile;
import dev.spoonbill.internal.config.ConfigDefinition.PackageElement;
import dev.spoonbill.internal.io.NamedInput;
import dev.spoonbill.internal.link.MapperLoader;
import dev.spoonbill.internal.scan.PackageScanner;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Placeholders;
import dev.spoonbill.internal.xml.XmlParser;
import dev.spoonbill.io.Resources;
import dev.spoonbill.session.Configuration;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Loads what {@code <mappers>} lists. */
final class MapperSetup {
  private final Configuration target;
  private final ConfigVariables variables;

  MapperSetup(Configuration target, ConfigVariables variables) {
    this.target = target;
    this.variables = variables;
  }

  void add(MapperEntry entry) {
    if (entry instanceof MapperFile file) {
      addFile(file);
    } else if (entry instanceof MapperClass listed) {
      Class<?> type = interfaceOf(listed);
      load(listed.location(), () -> target.addMapper(type));
    } else if (entry instanceof PackageElement scan) {
      String name = variables.name(scan.name(), scan.location());
      load(scan.location(), () -> target.addMappers(name));
    }
  }

  /**
   * The interfaces that {@link #add} would make mappers, found without loading their statements.
   */
  List<Class<?>> interfacesOf(MapperEntry entry) {
    List<Class<?>> types = new ArrayList<>();
    if (entry instanceof MapperFile file) {
      read(
          file,
          (in, source) -> {
            String namespace = XmlParser.parse(in, source).required("namespace");
            Class<?> type =
                MapperLoader.interfaceNamed(
                    Placeholders.substitute(namespace, variables.forMappers()));
            if (type != null) {
              types.add(type);
            }
          });
    } else if (entry instanceof MapperClass listed) {
      types.add(interfaceOf(listed));
    } else if (entry instanceof PackageElement scan) {
      String name = variables.name(scan.name(), scan.location());
      load(scan.location(), () -> types.addAll(PackageScanner.classesIn(name)));
      types.removeIf(type -> !type.isInterface() || type.isAnnotation());
    }
    return types;
  }

  private Class<?> interfaceOf(MapperClass listed) {
    String name = variables.name(listed.name(), listed.location());
    Class<?> type = ConfigErrors.get(listed.location(), () -> ComponentFactory.load(name));
    if (!type.isInterface()) {
      throw listed.location().error(name + " is no interface, so it cannot be a mapper.");
    }
    return type;
  }

  private void addFile(MapperFile file) {
    read(
        file,
        (in, source) -> new XMLMapperBuilder(in, target, source, target.getSqlFragments()).parse());
  }

  private void read(MapperFile file, BiConsumer<InputStream, String> reader) {
    String address = variables.name(file.address(), file.location());
    try (InputStream in =
        file.isUrl() ? Resources.getUrlAsStream(address) : Resources.getResourceAsStream(address)) {
      String source = NamedInput.nameOf(in, address);
      load(file.location(), () -> reader.accept(in, source));
    } catch (IOException e) {
      throw ConfigErrors.unreadable(address, file.location(), e);
    }
  }

  /**
   * A {@link BuilderException} passes unchanged, since its location inside the mapper is more
   * exact.
   */
  private static void load(Location location, Runnable work) {
    try {
      work.run();
    } catch (BuilderException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw location.error(ConfigErrors.describe(e), e);
    }
  }
}
