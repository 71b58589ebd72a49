package dev.spoonbill.internal.validate;

import dev.spoonbill.internal.definition.StatementDef;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.internal.link.Declarations;
import dev.spoonbill.internal.link.MapperLoader;
import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.validation.Finding;
import dev.spoonbill.validation.ValidationException;
import dev.spoonbill.validation.ValidationMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs every check on one configuration, and acts on the findings. */
public final class Validation {
  private static final Pattern PLACE = Pattern.compile("(.+?): (.*)", Pattern.DOTALL);

  private final Configuration configuration;
  private final Catalog catalog;
  private final MapperLoader loader;
  private final Set<Finding> logged = ConcurrentHashMap.newKeySet();

  public Validation(Configuration configuration, Catalog catalog, MapperLoader loader) {
    this.configuration = configuration;
    this.catalog = catalog;
    this.loader = loader;
  }

  /** Logs or throws, as the setting says, or as {@code fallback} does where it is not set. */
  public void enforce(ValidationMode fallback) {
    ValidationMode mode = Objects.requireNonNullElse(configuration.getValidation(), fallback);
    if (mode == ValidationMode.OFF) {
      return;
    }
    List<Finding> errors = new ArrayList<>();
    for (Finding finding : findings()) {
      if (mode == ValidationMode.FAIL && finding.severity() == Finding.Severity.ERROR) {
        errors.add(finding);
      } else if (logged.add(finding)) {
        Logs.create(configuration.getLogImpl(), "dev.spoonbill.validation")
            .warn(finding.toString());
      }
    }
    if (!errors.isEmpty()) {
      throw new ValidationException(errors);
    }
  }

  /** Errors first, whatever the setting says. */
  public List<Finding> findings() {
    FindingCollector report = new FindingCollector(configuration.getSilencedWarnings());
    loader.inspect(
        (declared, unlinked) -> {
          unlinked.forEach(fault -> report.add(notLinked(fault)));
          check(declared, report);
        });
    return report.findings();
  }

  private static Finding notLinked(Declarations.LinkError fault) {
    Matcher placed = PLACE.matcher(fault.message());
    boolean hasPlace = placed.matches();
    return new Finding(
        Finding.Severity.ERROR,
        "not-linked",
        hasPlace ? placed.group(1) : fault.subject(),
        fault.subject(),
        fault.subject() + " cannot be linked. " + (hasPlace ? placed.group(2) : fault.message()));
  }

  private void check(Declarations declared, FindingCollector report) {
    Map<String, List<MethodCheck.Caller>> callers =
        new MethodCheck(configuration, catalog, declared, report).run();
    new ResultMapCheck(configuration, catalog, declared, report).run();
    TypeInspector inspector = new TypeInspector(configuration);
    JoinCheck joins = new JoinCheck(configuration, catalog);
    for (StatementDef definition : declared.statements().values()) {
      MappedStatement statement = catalog.statements().find(definition.id());
      if (statement != null) {
        CheckedElement element = report.about("statement", definition.id(), definition.location());
        List<MethodCheck.Caller> methods = callers.getOrDefault(definition.id(), List.of());
        element.attempt(
            new StatementCheck(inspector, statement, definition, methods, element)::run);
        joins.run(statement, element);
      }
    }
  }
}
