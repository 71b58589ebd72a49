package dev.spoonbill.monitoring;

import dev.spoonbill.internal.dialect.Dialect;
import dev.spoonbill.internal.dialect.Dialects;
import dev.spoonbill.internal.dialect.SqlErrors;
import dev.spoonbill.mapping.SqlCommandType;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.common.AttributesBuilder;
import io.opentelemetry.api.metrics.DoubleHistogram;
import io.opentelemetry.api.metrics.DoubleHistogramBuilder;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

/**
 * Reports each statement that reaches the database as a client span, and in the histogram {@code
 * db.client.operation.duration}, by OpenTelemetry's conventions for databases.
 */
public final class OpenTelemetryListener implements StatementListener {
  private static final String SCOPE = "dev.spoonbill";
  private static final List<Double> BUCKET_SECONDS =
      List.of(0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1.0, 5.0, 10.0);

  private final Tracer tracer;
  private final DoubleHistogram durations;
  private final Dialect dialect;

  /** {@code databaseProductName} is what JDBC's metadata calls the database. */
  public OpenTelemetryListener(OpenTelemetry openTelemetry, String databaseProductName) {
    dialect = Dialects.named(databaseProductName);
    tracer = openTelemetry.getTracer(SCOPE);
    durations =
        withBuckets(
                openTelemetry
                    .getMeter(SCOPE)
                    .histogramBuilder("db.client.operation.duration")
                    .setUnit("s")
                    .setDescription("The time that statements took."))
            .build();
  }

  private static DoubleHistogramBuilder withBuckets(DoubleHistogramBuilder histogram) {
    try {
      return histogram.setExplicitBucketBoundariesAdvice(BUCKET_SECONDS);
    } catch (NoSuchMethodError olderApi) {
      // A server may bring an API from before advice on buckets.
      return histogram;
    }
  }

  @Override
  public void statementEnded(StatementEvent event) {
    if (event.cacheHit()) {
      return;
    }
    AttributesBuilder builder =
        Attributes.builder()
            .put("db.system.name", dialect.telemetryName())
            .put("db.operation.name", event.command().name())
            .put("db.query.summary", event.statementId());
    Throwable failure = event.failure();
    if (failure != null) {
      builder.put("error.type", failure.getClass().getName());
      List<SQLException> errors = SqlErrors.in(failure);
      String code = errors.isEmpty() ? null : dialect.statusCode(dialect.mostInformative(errors));
      if (code != null) {
        builder.put("db.response.status_code", code);
      }
    }
    Attributes attributes = builder.build();
    durations.record(event.duration().toNanos() / 1e9, attributes);
    Instant end = Instant.now();
    Span span =
        tracer
            .spanBuilder(event.statementId())
            .setSpanKind(SpanKind.CLIENT)
            .setStartTimestamp(end.minus(event.duration()))
            .setAllAttributes(attributes)
            .startSpan();
    if (event.sql() != null) {
      span.setAttribute("db.query.text", event.sql());
    }
    if (event.command() == SqlCommandType.SELECT && event.rows() >= 0) {
      span.setAttribute("db.response.returned_rows", event.rows());
    }
    if (failure != null) {
      // The exception itself is left out, since a driver's message may quote values.
      span.setStatus(StatusCode.ERROR);
    }
    span.end(end);
  }
}
