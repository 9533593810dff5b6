package io.takt.solve;

import static io.takt.fixtures.Scripted.inOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.takt.fixtures.Plants;
import io.takt.fixtures.Scripted;
import io.takt.model.Instance;
import io.takt.spi.Applicability;
import io.takt.spi.Applicability.Fit;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutingTest {
  private static final Instance SAW = Plants.saw().build();
  private final List<String> ran = new CopyOnWriteArrayList<>();

  private Solver noting(String id, Applicability answer) {
    return new Scripted(id, answer, (problem, context) -> ran.add(id));
  }

  @Test
  void quickSolversRunFirstAndThenTheClosest() {
    Scheduler scheduler =
        Scheduler.builder()
            .solvers(
                noting("a-general-search", Applicability.search("plant", Fit.GENERAL)),
                noting("b-close-search", Applicability.search("one machine", Fit.CLOSE)),
                noting("c-general-rule", Applicability.quick("plant", Fit.GENERAL)),
                noting("d-broad-rule", Applicability.quick("shop", Fit.BROAD)),
                noting("e-other", Applicability.no("needs two machines")))
            .build();
    Result result = scheduler.solve(SAW);
    assertEquals(
        List.of("d-broad-rule", "c-general-rule", "b-close-search", "a-general-search"), ran);
    assertEquals(Optional.of("one machine"), result.problem());
    assertEquals("needs two machines", scheduler.recognise(SAW).solvers().get("e-other").text());
  }

  @Test
  void aProofByOneSolverStopsTheOthersEvenOnOneThread() {
    Result result =
        Scheduler.builder()
            .solvers(Scripted.enumerator(), Scripted.search("endless", (p, c) -> Scripted.spin(c)))
            .build()
            .solve(SAW, SolveOptions.builder().threads(1).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(StopReason.FINISHED, result.stop());
    assertEquals(Optional.of("enumerator"), result.solver());
  }

  @Test
  void theClosestQuickSolverExplainsEvenWhatIsAlreadySettled() {
    Solver explainer =
        new Scripted(
            "explainer",
            Applicability.quick("one machine", Fit.CLOSE),
            (problem, context) -> {
              context.detail("stopped", context.shouldStop());
              context.detail("slack", List.of(-1L));
              context.proveInfeasible("The horizon must be 1 later.");
            });
    Result result =
        Scheduler.builder().solvers(explainer).build().solve(Plants.saw().horizon(8).build());
    assertTrue(result.reason().orElseThrow().endsWith("\nThe horizon must be 1 later."));
    assertEquals(
        Map.of("explainer", Map.of("stopped", false, "slack", List.of(BigDecimal.valueOf(-1)))),
        result.details());
  }

  @Test
  void aSolverNeverSeesAFeatureThatItLacksAndTheResultSaysWhich() {
    Solver plain = mock(Solver.class);
    when(plain.id()).thenReturn("plain");
    when(plain.description()).thenReturn("makespan only");
    when(plain.features()).thenReturn(Set.of(Feature.MAKESPAN));
    Result result =
        Scheduler.builder().solvers(plain).build().solve(Plants.saw().horizon(50).build());
    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(
        "No solver applies to this instance.\n  plain: does not handle total-tardiness and horizon",
        result.reason().orElseThrow());
    verify(plain, never()).applicability(any());
    verify(plain, never()).solve(any(), any());
  }

  @Test
  void aChosenSolverRunsAlone() {
    Applicability rule = Applicability.quick("plant", Fit.GENERAL);
    Scheduler scheduler =
        Scheduler.builder().solvers(noting("one", rule), noting("two", rule)).build();
    scheduler.solve(SAW, SolveOptions.builder().solver("two").build());
    assertEquals(List.of("two"), ran);
    SolveOptions misspelt = SolveOptions.builder().solver("too").build();
    assertEquals(
        "no solver \"too\". Did you mean \"two\"?",
        assertThrows(IllegalArgumentException.class, () -> scheduler.solve(SAW, misspelt))
            .getMessage());
  }

  @Test
  void listenersHearOfImprovementsOnTheSolvingThreadAndCannotBreakTheSolve() {
    List<Progress> heard = new CopyOnWriteArrayList<>();
    Thread caller = Thread.currentThread();
    SolveOptions options =
        SolveOptions.builder()
            .listener(
                progress -> {
                  throw new IllegalStateException("broken");
                })
            .listener(
                progress -> heard.add(caller.equals(Thread.currentThread()) ? progress : null))
            .build();
    Solver rule = Scripted.quick("rule", (p, context) -> context.offer(inOrder(p, 1, 2, 0)));
    Result result = Scheduler.builder().solvers(rule).build().solve(SAW, options);
    assertEquals(result.schedule(), heard.get(heard.size() - 1).schedule());
    assertEquals(1, result.warnings().size());
  }

  @Test
  void discoveryNamesBrokenAndDuplicatePlugInsAndKeepsTheRest(@TempDir Path folder)
      throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Solver.class.getName()),
        List.of(
            "no.such.Solver",
            Unbuildable.class.getName(),
            Sound.class.getName(),
            Twin.class.getName()));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Scheduler scheduler = Scheduler.builder().discover(loader).build();
      assertEquals(List.of("sound"), scheduler.solvers().stream().map(Solver::id).toList());
      List<String> failures = scheduler.solve(SAW).warnings();
      assertEquals(3, failures.size());
      assertTrue(failures.get(0).contains("no.such.Solver"));
      assertTrue(failures.get(1).contains("Unbuildable will not load"));
      assertTrue(failures.get(2).contains("Twin is left out"));
    }
    assertThrows(
        IllegalArgumentException.class, () -> Scheduler.builder().solvers(new Sound(), new Twin()));
  }

  public static class Sound implements Solver {
    @Override
    public String id() {
      return "sound";
    }

    @Override
    public String description() {
      return "handles nothing";
    }

    @Override
    public Set<Feature> features() {
      return Set.of();
    }

    @Override
    public Applicability applicability(Problem problem) {
      return Applicability.no("handles nothing");
    }

    @Override
    public void solve(Problem problem, SolveContext context) {}
  }

  public static class Twin extends Sound {}

  public static class Unbuildable extends Sound {
    public Unbuildable() {
      throw new IllegalStateException("no licence");
    }
  }
}
