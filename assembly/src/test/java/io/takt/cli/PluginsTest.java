package io.takt.cli;

import static io.takt.cli.Instances.TWO_JOBS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.spi.Applicability;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  private static final CountDownLatch OFFERED = new CountDownLatch(1);

  @TempDir Path folder;

  /** Offers one poor schedule of {@link Instances#TWO_JOBS}, and then waits to be stopped. */
  public static final class Patient implements Solver {
    @Override
    public String id() {
      return "patient";
    }

    @Override
    public String description() {
      return "Waits";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.MAKESPAN);
    }

    @Override
    public Applicability applicability(Problem problem) {
      return Applicability.search("anything", Applicability.Fit.GENERAL);
    }

    @Override
    public void solve(Problem problem, SolveContext context) {
      context.offer(new long[] {0, 4});
      context.detail("mood", "calm");
      OFFERED.countDown();
      while (!context.shouldStop()) {
        Thread.onSpinWait();
      }
    }
  }

  @BeforeEach
  void install() throws IOException {
    register("patient.jar", Patient.class.getName());
  }

  @Test
  void brokenPluginsAreNamedAndTheOthersLoad() throws IOException {
    register("hollow.jar", "com.example.Missing");
    Files.writeString(folder.resolve("damaged.jar"), "not a zip");

    Run.takt("solvers", "--plugins", folder)
        .exits(0)
        .prints("patient")
        .prints("resource-search")
        .tells("com.example.Missing")
        .tells("damaged.jar");
  }

  @Test
  void ctrlCPrintsAndWritesTheBestSoFar() throws InterruptedException {
    Interruption interruption = new Interruption();
    Path plan = folder.resolve("plan.csv");
    InputStream in = new ByteArrayInputStream(TWO_JOBS.getBytes(UTF_8));
    Object[] args = {
      "solve",
      "-",
      "--plugins",
      folder,
      "--solver=patient",
      "--time-limit=1h",
      "--details",
      "-o",
      plan
    };
    CompletableFuture<Run> run =
        CompletableFuture.supplyAsync(() -> Run.with(in, interruption, args));
    var unused = run.whenComplete((ended, failure) -> OFFERED.countDown());
    OFFERED.await();

    assertEquals(0, interruption.stopAndAwait().orElseThrow());

    run.join().prints("cancelled").prints("makespan 7 (found by patient)").prints("mood: calm");
    Run.piped(TWO_JOBS, "check", "-", plan).prints("valid: makespan 7");
  }

  private void register(String jar, String solverClass) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(jar)))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Solver.class.getName()));
      out.write(solverClass.getBytes(UTF_8));
    }
  }
}
