package dev.spoonbill.internal.jta.server;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The servers that have a class of their own. */
public final class Servers {
  private Servers() {}

  private static List<Server> known() {
    return List.of(
        new NarayanaServer(),
        new GlassFishServer(),
        new LibertyServer(),
        new TomEeServer(),
        new AtomikosServer());
  }

  public static Server unknown() {
    return new Server();
  }

  /**
   * The server to which a registry, manager, transaction or class loader belongs, if that is a
   * known one.
   */
  public static @Nullable Server ownerOf(@Nullable Object service) {
    if (service == null) {
      return null;
    }
    String name = service.getClass().getName();
    for (Server server : known()) {
      if (server.packages().stream().anyMatch(name::startsWith)) {
        server.start(service.getClass().getClassLoader());
        return server;
      }
    }
    return null;
  }

  /** Every JNDI name under which some server has its registry, the standard one first. */
  public static List<String> registryNames() {
    return names(Server::registryNames);
  }

  public static List<String> managerNames() {
    return names(Server::managerNames);
  }

  static List<String> dataSourceNames(String portableName) {
    return names(server -> server.dataSourceNames(portableName));
  }

  private static List<String> names(Function<Server, List<String>> of) {
    return Stream.concat(Stream.of(unknown()), known().stream())
        .flatMap(server -> of.apply(server).stream())
        .distinct()
        .toList();
  }
}
