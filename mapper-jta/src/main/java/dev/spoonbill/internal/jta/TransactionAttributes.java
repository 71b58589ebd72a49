package dev.spoonbill.internal.jta;

import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.TransactionIsolationLevel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method asks of its transaction.
 *
 * @param isolation null to leave it to the data source
 * @param force commit a local transaction even if nothing was written
 * @param rollbackOnly roll back even after success
 * @param rollbackFor the checked exceptions that roll back
 */
public record TransactionAttributes(
    ExecutorType executorType,
    @Nullable TransactionIsolationLevel isolation,
    boolean force,
    boolean rollbackOnly,
    List<Class<? extends Throwable>> rollbackFor) {

  boolean rollsBack(@Nullable Throwable thrown) {
    return rollbackOnly
        || thrown instanceof RuntimeException
        || thrown instanceof Error
        || rollbackFor.stream().anyMatch(type -> type.isInstance(thrown));
  }
}
