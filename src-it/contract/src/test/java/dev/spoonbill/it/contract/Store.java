package dev.spoonbill.it.contract;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** A database and a kind of data source. Only Weld SE binds the names of MariaDB's. */
public enum Store {
  H2(Vendor.H2, "jdbc/enlisted", "jdbc/plain", "jdbc/observer"),
  H2_XA(Vendor.H2, "jdbc/xa", "jdbc/plain", "jdbc/observer"),
  POSTGRES(Vendor.POSTGRES, "jdbc/pg", "jdbc/pgPlain", "jdbc/pgObserver"),
  POSTGRES_XA(Vendor.POSTGRES, "jdbc/pgXa", "jdbc/pgPlain", "jdbc/pgObserver"),
  MARIADB(Vendor.MARIADB, "jdbc/mariaDb", "jdbc/mariaDbPlain", "jdbc/mariaDbObserver"),
  MARIADB_XA(Vendor.MARIADB, "jdbc/mariaDbXa", "jdbc/mariaDbPlain", "jdbc/mariaDbObserver"),
  MARIADB_MYSQL_DRIVER_XA(
      Vendor.MARIADB, "jdbc/mySqlDriverXa", "jdbc/mariaDbPlain", "jdbc/mariaDbObserver");

  /** The resource in which an application keeps the name of its store. */
  public static final String RESOURCE = "contract-store";

  /** Tests ask for the store at every statement, and a server is slow to find a resource. */
  private static final Map<ClassLoader, Store> BY_APPLICATION =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Vendor vendor;
  private final String enlisted;
  private final String plain;
  private final String observer;

  Store(Vendor vendor, String enlisted, String plain, String observer) {
    this.vendor = vendor;
    this.enlisted = enlisted;
    this.plain = plain;
    this.observer = observer;
  }

  /** The store that the test class asks for. */
  public static Store of(Class<?> test) {
    On choice = test.getAnnotation(On.class);
    return choice == null ? H2 : choice.value();
  }

  /** The running application's store. */
  public static Store current() {
    return BY_APPLICATION.computeIfAbsent(
        Thread.currentThread().getContextClassLoader(), loader -> valueOf(resource(RESOURCE)));
  }

  public Vendor vendor() {
    return vendor;
  }

  public String enlisted() {
    return enlisted;
  }

  String observer() {
    return observer;
  }

  public boolean isXa() {
    return name().endsWith("_XA");
  }

  /** Whether a transaction can have a stronger isolation level than its data source. */
  boolean changesIsolation() {
    return !isXa() || vendor.changesIsolationAfterXaStart();
  }

  /** A class-path file that is written for {@link #H2}, with this store's names instead. */
  public String adapt(String file) {
    return resource(file).replace(H2.enlisted, enlisted).replace(H2.plain, plain);
  }

  private static String resource(String name) {
    try (InputStream in =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
