package dev.spoonbill.validation;

import dev.spoonbill.builder.BuilderException;
import java.util.List;
import java.util.stream.Collectors;

/** Mappers have errors, and the setting {@code validation} is {@code fail}. */
public final class ValidationException extends BuilderException {
  private static final long serialVersionUID = 1L;

  private final List<Finding> errors;

  public ValidationException(List<Finding> errors) {
    super(
        "The mappers have "
            + errors.size()
            + (errors.size() == 1 ? " error" : " errors")
            + ". To start anyway, set validation to warn.\n"
            + errors.stream().map(Finding::toString).collect(Collectors.joining("\n")));
    this.errors = List.copyOf(errors);
  }

  /** Every error that was found. Warnings are logged instead. */
  public List<Finding> getErrors() {
    return errors;
  }
}
