package dev.spoonbill;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.spoonbill.session.Configuration;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.spoonbill");

  @Test
  void eachStageKnowsOnlyThoseBeforeIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("base")
        .definedBy(
            "..internal.text..",
            "..internal.dialect..",
            "..internal.xml..",
            "..internal.bean..",
            "..internal.type..",
            "..internal.expression..",
            "..internal.io..",
            "..internal.scan..",
            "..internal.log..",
            "..internal.properties..",
            "..internal.plugin..",
            "..internal.datasource..")
        .layer("definition")
        .definedBy("..internal.definition..")
        .layer("read")
        .definedBy("..internal.read..")
        .layer("link")
        .definedBy("..internal.link..", "..internal.validate..")
        .layer("compile")
        .definedBy("..internal.compile..", "..internal.lazy..")
        .layer("run")
        .definedBy("..internal.run..", "..internal.cache..", "..internal.monitor..")
        .layer("config")
        .definedBy("..internal.config..")
        .whereLayer("base")
        .mayNotAccessAnyLayer()
        .whereLayer("definition")
        .mayOnlyAccessLayers("base")
        .whereLayer("read")
        .mayOnlyAccessLayers("base", "definition")
        .whereLayer("link")
        .mayOnlyAccessLayers("base", "definition", "read")
        .whereLayer("compile")
        .mayOnlyAccessLayers("base", "definition", "read", "link")
        .whereLayer("config")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitectureIgnoring(resideOutsideOfPackage("..internal.."))
        .check(CORE);
  }

  @Test
  void internalsAreHandedTheirCollaborators() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal..", "dev.spoonbill.type..")
        .should()
        .accessTargetWhere(
            target(name("engine")).and(target(owner(assignableTo(Configuration.class)))))
        .check(CORE);
  }

  @Test
  void typeHandlersKnowNoStage() {
    noClasses()
        .that()
        .resideInAPackage("dev.spoonbill.type..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.link..", "..internal.compile..", "..internal.run..")
        .check(CORE);
  }

  @Test
  void theCoreNeedsNoJakartaApi() {
    noClasses().should().dependOnClassesThat().resideInAPackage("jakarta..").check(CORE);
  }

  @Test
  void theEngineKeepsNothingOnAThread() {
    noFields().that().areStatic().should().haveRawType(ThreadLocal.class).check(CORE);
  }
}
