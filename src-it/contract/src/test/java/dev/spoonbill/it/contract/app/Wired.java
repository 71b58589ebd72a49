package dev.spoonbill.it.contract.app;

import dev.spoonbill.cdi.Database;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;

/** What the tests use, injected as an application would have it. */
@Dependent
public class Wired {
  @Inject public Notes notes;
  @Inject public CachedNotes cached;
  @Inject public Faults faults;
  @Inject public SqlSession session;
  @Inject public SqlSessionFactory factory;
  @Inject public SpoonbillAttributes spoonbill;

  @Inject
  @Database("other")
  public CachedNotes otherCached;

  // Injecting these two adds them to the factory, from whose session the tests take them.
  @Inject
  @Database("local")
  public CachedNotes localCached;

  @Inject
  @Database("local")
  public Faults localFaults;

  @Inject
  @Database("direct")
  public Notes direct;

  @Inject
  @Database("nested")
  public Notes nested;

  @Inject
  @Database("unclosed")
  public Notes unclosed;

  @Inject
  @Database("local")
  public Notes local;

  @Inject
  @Database("local")
  public SqlSession localSession;

  @Inject
  @Database("localButEnlisted")
  public Notes localButEnlisted;

  @Inject
  @Database("managedButPlain")
  public Notes managedButPlain;

  @Inject
  @Database("managedButPlain")
  public SqlSession managedButPlainSession;
}
