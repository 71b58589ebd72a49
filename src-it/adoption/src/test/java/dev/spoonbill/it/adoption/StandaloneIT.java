package dev.spoonbill.it.adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project whose one dependency is the installed {@code mapper-cdi}. */
class StandaloneIT {
  private static final String PRODUCTS = "[Product[id=1, name=wool], Product[id=2, name=silk]]";

  private static Project project;

  @BeforeAll
  static void build(@TempDir Path folder) throws Exception {
    project = Project.copy("standalone", folder);
    Files.writeString(
        project.folder().resolve("src/main/java/module-info.java"),
        Example.containing("docs/building.md", "module com.shop"));
    project.build();
  }

  @Test
  void getsTheLibrariesAndTwoSmallJarsAndNothingElse() throws Exception {
    assertThat(project.dependencies())
        .containsExactlyInAnyOrder(
            "dev.spoonbill.mapper-cdi",
            "dev.spoonbill.mapper-jta",
            "dev.spoonbill.mapper-core",
            "org.jspecify.jspecify",
            "org.ow2.asm.asm");
  }

  @Test
  void runsOnTheClassPath() throws Exception {
    assertThat(project.java("-cp", withDriver(Project.CLASS_PATH), "com.shop.Main"))
        .startsWith("products: " + PRODUCTS, "lazy: " + PRODUCTS);
  }

  @Test
  void runsOnTheModulePathWithTheDeclarationThatTheDocsShow() throws Exception {
    String path = "target/standalone-1.0.jar" + File.pathSeparator + "target/dependency";
    assertThat(project.java("-p", withDriver(path), "-m", "com.shop/com.shop.Main"))
        .isEqualTo(
            List.of(
                "products: " + PRODUCTS,
                "lazy: " + PRODUCTS,
                "SqlSession in dev.spoonbill.core",
                "JtaSessions in dev.spoonbill.jta",
                "Batched in dev.spoonbill.cdi"));
  }

  private static String withDriver(String path) throws Exception {
    return path
        + File.pathSeparator
        + Path.of(org.h2.Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
