package dev.spoonbill.internal.config;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.builder.xml.XMLMapperBuilder;
import dev.spoonbill.internal.io.NamedInput;
import dev.spoonbill.internal.link.MapperLoader;
import dev.spoonbill.internal.scan.PackageScanner;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Placeholders;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.internal.xml.XmlParser;
import dev.spoonbill.io.Resources;
import dev.spoonbill.session.Configuration;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Loads what {@code <mappers>} lists. */
record MapperSetup(Configuration target, ConfigVariables variables) {
  void add(Element entry) {
    if (entry.name().equals("package")) {
      String name = variables.required(entry, "name");
      load(entry.location(), () -> target.addMappers(name));
    } else if (entry.optional("class") != null) {
      Class<?> type = interfaceOf(entry);
      load(entry.location(), () -> target.addMapper(type));
    } else {
      read(
          entry,
          (in, name) -> new XMLMapperBuilder(in, target, name, target.getSqlFragments()).parse());
    }
  }

  /**
   * The interfaces that {@link #add} would make mappers, found without loading their statements.
   */
  List<Class<?>> interfacesOf(Element entry) {
    List<Class<?>> types = new ArrayList<>();
    if (entry.name().equals("package")) {
      String name = variables.required(entry, "name");
      load(entry.location(), () -> types.addAll(PackageScanner.classesIn(name)));
      types.removeIf(type -> !type.isInterface() || type.isAnnotation());
    } else if (entry.optional("class") != null) {
      types.add(interfaceOf(entry));
    } else {
      read(
          entry,
          (in, source) -> {
            String namespace = XmlParser.parse(in, source).required("namespace");
            Class<?> type =
                MapperLoader.interfaceNamed(
                    Placeholders.substitute(namespace, variables.forMappers()));
            if (type != null) {
              types.add(type);
            }
          });
    }
    return types;
  }

  private Class<?> interfaceOf(Element listed) {
    String name = variables.required(listed, "class");
    Class<?> type = ConfigErrors.get(listed.location(), () -> ComponentFactory.load(name));
    if (!type.isInterface()) {
      throw listed.location().error(name + " is no interface, so it cannot be a mapper.");
    }
    return type;
  }

  private void read(Element file, BiConsumer<InputStream, String> reader) {
    boolean isUrl = file.optional("url") != null;
    String address = variables.required(file, isUrl ? "url" : "resource");
    try (InputStream in =
        isUrl ? Resources.getUrlAsStream(address) : Resources.getResourceAsStream(address)) {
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
