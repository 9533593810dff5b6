package io.takt.spark;

import io.takt.spi.Applicability;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;

/**
 * A plug-in for instances named "probe": it reports its threads, and may run until it is stopped.
 */
public final class ProbeSolver implements Solver {
  static final CountDownLatch STARTED = new CountDownLatch(1);
  static final CountDownLatch STOPPED = new CountDownLatch(1);

  static String line(String suffix) {
    return "{\"name\":\"probe%s\",\"resources\":[{\"id\":\"M\"}],\"jobs\":[{\"id\":\"A\",\"tasks\":[{\"duration\":1,\"uses\":\"M\"}]}]}"
        .formatted(suffix);
  }

  @Override
  public String id() {
    return "probe";
  }

  @Override
  public String description() {
    return "Tells a test how it is run";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MAKESPAN);
  }

  @Override
  public Applicability applicability(Problem problem) {
    return problem.instance().name().orElse("").startsWith("probe")
        ? Applicability.search("a probe", Applicability.Fit.CLOSE)
        : Applicability.no("not a probe");
  }

  @Override
  public void solve(Problem problem, SolveContext context) {
    context.detail("threads", context.threads());
    if (problem.instance().name().orElseThrow().endsWith("endless")) {
      STARTED.countDown();
      while (!context.shouldStop()) {
        LockSupport.parkNanos(1_000_000);
      }
      STOPPED.countDown();
    }
    context.offer(new long[] {0});
  }
}
