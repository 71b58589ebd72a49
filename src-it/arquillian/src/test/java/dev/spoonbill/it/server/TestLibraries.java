package dev.spoonbill.it.server;

import java.util.Set;
import org.jboss.arquillian.container.test.spi.client.deployment.AuxiliaryArchiveProcessor;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.Filters;

/**
 * Leaves JUnit out of the deployments if the server has it. Packing, scanning and loading JUnit and
 * AssertJ for each test class takes longer than most classes' tests do.
 */
public class TestLibraries implements LoadableExtension, AuxiliaryArchiveProcessor {
  /** Whether the server gives JUnit and AssertJ to every application. */
  static final boolean ON_SERVER = Boolean.getBoolean("server.has.test.libraries");

  @Override
  public void register(ExtensionBuilder builder) {
    if (ON_SERVER) {
      builder.service(AuxiliaryArchiveProcessor.class, TestLibraries.class);
    }
  }

  @Override
  public void process(Archive<?> arquillianLibrary) {
    // Deleting a folder would leave the files of its subfolders.
    Set.copyOf(
            arquillianLibrary
                .getContent(Filters.include("/org/(junit|opentest4j)/.*\\.class"))
                .keySet())
        .forEach(arquillianLibrary::delete);
  }
}
