package dev.spoonbill.bench;

import dev.spoonbill.it.servers.Postgres;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks, and prints each engine's time as a multiple of the baseline's. Engines take
 * turns in rounds, each in a JVM of its own, so that a slow spell of the machine hits all alike.
 */
public final class Benchmarks {
  private static final int ROUNDS = Integer.getInteger("bench.rounds", 3);
  private static final int PEER_ROUNDS = Integer.getInteger("bench.peerRounds", 1);
  private static final int GROWTH_ROUNDS = 3;
  private static final String ONLY = System.getProperty("bench.only", ".*");
  private static final List<String> MAIN_WORKLOADS =
      List.of("oneRow", "beans", "join", "where", "foreachInsert", "batchInsert");
  private static final List<Engine> ALL = List.of(Engine.values());

  private Benchmarks() {}

  /**
   * The fastest iteration's nanoseconds, since a busy machine only ever adds time, and the bytes
   * allocated.
   */
  private record Sample(double nanos, double bytes) {}

  public static void main(String[] arguments) throws Exception {
    System.out.println(
        "Median of the rounds, with the lowest and highest. Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores.");
    Agreement.check(Data.H2);
    for (Method workload : Agreement.workloads()) {
      String name = workload.getName();
      compare("h2 " + name, ALL, ROUNDS, steady("Workloads." + name, 5));
    }
    compare(
        "h2 two threads",
        List.of(Engine.JDBC, Engine.SPOONBILL),
        ROUNDS,
        steady("Workloads.oneRow", 8).threads(2));
    compare(
        "jta",
        List.of(Engine.JDBC, Engine.SPOONBILL, Engine.MYBATIS_3_5_19),
        ROUNDS,
        steady("Transactions.tenCalls", 7));
    compare(
        "jta, handle for each call",
        List.of(Engine.JDBC, Engine.SPOONBILL),
        ROUNDS,
        steady("Transactions.tenCalls", 7).param("handleForEachCall", "true"));
    for (String kind : Growth.KINDS) {
      grow(kind);
    }
    compare(
        "start-up",
        List.of(Engine.MYBATIS_3_5_19, Engine.SPOONBILL, Engine.MYBATIS_3_6_0),
        2 * ROUNDS,
        options("StartUp.buildFactory")
            .mode(Mode.SingleShotTime)
            .warmupIterations(0)
            .measurementIterations(1));
    try (Postgres postgres = new Postgres();
        Connection connection = Data.connect(postgres.url())) {
      Data.fill(connection);
      Agreement.check(postgres.url());
      for (String name : MAIN_WORKLOADS) {
        compare(
            "postgresql " + name,
            ALL,
            1,
            steady("Workloads." + name, 3).param("url", postgres.url()));
      }
    }
  }

  private static ChainedOptionsBuilder options(String benchmark) {
    return new OptionsBuilder()
        .include("\\." + benchmark + "$")
        .forks(1)
        .timeUnit(TimeUnit.NANOSECONDS)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseParallelGC", "-Dslf4j.internal.verbosity=ERROR");
  }

  private static ChainedOptionsBuilder steady(String benchmark, int warmUpSeconds) {
    return options(benchmark)
        .mode(Mode.AverageTime)
        .warmupIterations(warmUpSeconds)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(10)
        .measurementTime(TimeValue.milliseconds(300))
        .addProfiler(GCProfiler.class);
  }

  private static void grow(String kind) throws RunnerException {
    String title = "growth " + kind;
    if (title.matches(ONLY)) {
      List<Sample> small = new ArrayList<>();
      List<Sample> large = new ArrayList<>();
      for (int round = 0; round < Math.min(ROUNDS, GROWTH_ROUNDS); round++) {
        small.add(run(steady("Growth." + kind, 5), "scale", "1"));
        large.add(run(steady("Growth." + kind, 5), "scale", "10"));
      }
      System.out.printf(
          "%-26s %.1f ms | ten times the size %s, allocation %.1f%n",
          title,
          small.get(0).nanos / 1e6,
          ratio(large, small),
          large.get(0).bytes / small.get(0).bytes);
    }
  }

  /** The first engine is the baseline. */
  private static void compare(
      String title, List<Engine> engines, int rounds, ChainedOptionsBuilder options)
      throws RunnerException {
    if (!title.matches(ONLY)) {
      return;
    }
    Map<Engine, List<Sample>> samples = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Engine engine : engines) {
        if (engines.indexOf(engine) < 2 || round < PEER_ROUNDS) {
          samples
              .computeIfAbsent(engine, each -> new ArrayList<>())
              .add(run(options, "engine", engine.name()));
        }
      }
    }
    List<Sample> baseline = samples.remove(engines.get(0));
    StringBuilder line =
        new StringBuilder(
            "%-26s %s %.1f us".formatted(title, engines.get(0), baseline.get(0).nanos / 1000));
    samples.forEach(
        (engine, own) -> {
          line.append(" | %s %s".formatted(engine, ratio(own, baseline)));
          line.append(
              engine != Engine.SPOONBILL || own.get(0).bytes == 0
                  ? ""
                  : ", allocation %.2f".formatted(own.get(0).bytes / baseline.get(0).bytes));
        });
    System.out.println(line);
  }

  /** The median of the rounds' ratios, with the lowest and the highest. */
  private static String ratio(List<Sample> own, List<Sample> baseline) {
    double[] ratios =
        IntStream.range(0, own.size())
            .mapToDouble(i -> own.get(i).nanos / baseline.get(i).nanos)
            .sorted()
            .toArray();
    return "%.2f".formatted(ratios[ratios.length / 2])
        + (ratios.length == 1
            ? ""
            : " (%.2f-%.2f)".formatted(ratios[0], ratios[ratios.length - 1]));
  }

  private static Sample run(ChainedOptionsBuilder options, String parameter, String value)
      throws RunnerException {
    RunResult result =
        new Runner(new OptionsBuilder().parent(options.build()).param(parameter, value).build())
            .runSingle();
    return new Sample(
        result.getPrimaryResult().getStatistics().getMin(),
        Optional.ofNullable(result.getSecondaryResults().get("gc.alloc.rate.norm"))
            .map(allocation -> allocation.getScore())
            .orElse(0.0));
  }
}
