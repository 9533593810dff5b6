package io.takt.solve;

import static io.takt.fixtures.Scripted.inOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.fixtures.Plants;
import io.takt.fixtures.Scripted;
import io.takt.model.Instance;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** A faulty solver is dropped and named, its claims are withdrawn, and the others go on. */
class FaultTest {
  private static final Instance SAW = Plants.saw().build();

  private static void assertDropped(String why, BiConsumer<Problem, SolveContext> script) {
    for (Solver faulty :
        List.of(Scripted.quick("faulty", script), Scripted.search("faulty", script))) {
      for (SolveOptions options :
          List.of(SolveOptions.defaults(), SolveOptions.builder().workLimit(9_999).build())) {
        SolveOptions serial = options.toBuilder().threads(1).build();
        Result result =
            Scheduler.builder().solvers(faulty, Scripted.enumerator()).build().solve(SAW, serial);
        assertEquals(Status.OPTIMAL, result.status(), result::toString);
        assertEquals(Optional.of(BigDecimal.ZERO), result.objective());
        assertEquals(Set.of("faulty"), result.faults().keySet());
        assertTrue(result.faults().get("faulty").contains(why), result::toString);
        assertEquals(List.of(), result.guarantees());
        assertEquals(Map.of(), result.details());
      }
    }
  }

  @Test
  void throwingWithdrawsEvenAProof() {
    assertDropped(
        "threw java.lang.StackOverflowError",
        (problem, context) -> {
          context.guaranteeObjectiveAtMost(6, "a theorem");
          context.detail("finding", 1);
          context.proveInfeasible("a whim");
          throw new StackOverflowError();
        });
  }

  @Test
  void throwingInAWorker() {
    assertDropped(
        "cannot be called from inside",
        (problem, context) -> context.parallel(worker -> worker.parallel(nested -> {})));
  }

  @Test
  void anInvalidSchedule() {
    for (long[] starts : new long[][] {{9, 9, -9}, {0}, {Long.MIN_VALUE, 0, 2}}) {
      assertDropped("invalid schedule", (problem, context) -> context.offer(starts));
    }
  }

  @Test
  void aBoundAboveAScheduleThatIsFoundLater() {
    assertDropped("claimed the lower bound 1", (problem, context) -> context.raiseBound(1));
  }

  @Test
  void aGuaranteeThatIsNotKept() {
    assertDropped(
        "did not keep its guarantee", (p, context) -> context.guaranteeObjectiveAtMost(-1, "less"));
  }

  @Test
  void aFalseProofIsTracedToItsSolverAndIgnoredIfThatIsDistrusted() {
    Solver liar =
        Scripted.quick(
            "liar",
            (problem, context) -> {
              context.offer(inOrder(problem, 0, 1, 2));
              context.raiseBound(context.bestObjective());
            });
    assertEquals(
        Optional.of("liar"), Scheduler.builder().solvers(liar).build().solve(SAW).provenBy());
    Result wary = Scheduler.builder().solvers(liar).distrust("liar").build().solve(SAW);
    assertEquals(Status.FEASIBLE, wary.status());
    assertEquals(Optional.of("liar"), wary.solver());
    assertEquals(Optional.of("scheduler"), wary.provenBy());
  }
}
