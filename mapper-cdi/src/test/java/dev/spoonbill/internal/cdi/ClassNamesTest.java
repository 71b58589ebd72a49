package dev.spoonbill.internal.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** It stands here because this module sees all three libraries. */
class ClassNamesTest {
  @Test
  void noInternalClassSharesItsSimpleName() {
    Map<String, List<String>> bySimpleName =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.spoonbill")
                .stream()
                .filter(type -> !type.isAnonymousClass())
                .collect(
                    Collectors.groupingBy(
                        JavaClass::getSimpleName,
                        Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertThat(bySimpleName).containsKeys("Configuration", "JtaSessions", "SpoonbillExtension");
    bySimpleName.remove("package-info");
    assertThat(bySimpleName.values())
        .filteredOn(names -> names.size() > 1)
        .noneMatch(names -> names.stream().anyMatch(name -> name.contains(".internal.")));
  }
}
