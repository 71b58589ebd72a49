package dev.spoonbill.internal.cdi;

/** Tells which optional APIs this module's classes can link against. */
final class OptionalApis {
  private OptionalApis() {}

  static boolean hasJta() {
    return has("jakarta.transaction.TransactionSynchronizationRegistry");
  }

  static boolean hasMicroProfileConfig() {
    return has("org.eclipse.microprofile.config.ConfigProvider");
  }

  static boolean hasOpenTelemetry() {
    return has("io.opentelemetry.api.OpenTelemetry");
  }

  private static boolean has(String className) {
    try {
      Class.forName(className, false, OptionalApis.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
