package dev.spoonbill.it.server.app;

import dev.spoonbill.cdi.Database;
import dev.spoonbill.it.server.scanned.Local;
import dev.spoonbill.it.server.scanned.Packed;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;

/** A bean only in the discovery mode "all". */
public class Unscoped {
  private final Local local;
  private final Packed packed;
  private final Instance<Where> mappers;

  @Inject
  Unscoped(Local local, Packed packed, @Any Instance<Where> mappers) {
    this.local = local;
    this.packed = packed;
    this.mappers = mappers;
  }

  String scanned() {
    return local.database().text() + " " + packed.label().database();
  }

  String lookedUp(String environment) {
    return mappers.select(Database.Literal.of(environment)).get().database();
  }
}
