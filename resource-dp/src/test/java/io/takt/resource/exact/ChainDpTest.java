package io.takt.resource.exact;

import static io.takt.resource.exact.Samples.AMPLE;
import static io.takt.resource.exact.Samples.proven;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.model.Profile;
import io.takt.model.Resource;
import io.takt.resource.ExactSolvers;
import io.takt.resource.internal.chain.ChainDpSolver;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import io.takt.solve.Status;
import io.takt.solve.StopReason;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ChainDpTest {
  private static final Profile ONE_THEN_TWO = Profile.builder().from(0, 1).from(1, 2).build();

  @Test
  void agreesWithTryingEveryStart() {
    for (int seed = 0; seed < 100; seed++) {
      Instance instance = Samples.tiny(seed, 3, Objective.MAKESPAN);
      assertEquals(
          EveryStart.optimum(instance), proven(ExactSolvers.chainDp(instance, AMPLE)), "" + seed);
    }
  }

  @Test
  void unitProgramAgreesWithTryingEveryStart() {
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = Samples.tiny(seed, 1, Objective.MAKESPAN);
      assertEquals(
          EveryStart.optimum(instance),
          proven(ExactSolvers.chainDpUnit(instance, AMPLE)),
          "" + seed);
    }
  }

  @Test
  void theTwoProgramsAgree() {
    for (int seed = 0; seed < 12; seed++) {
      Instance instance = Samples.chains(3 + seed % 3, 7, 1, seed);
      assertEquals(
          proven(ExactSolvers.chainDpUnit(instance, AMPLE)),
          proven(ExactSolvers.chainDp(instance, AMPLE)));
    }
  }

  /** Placing either job at its earliest start ends at 6, or never if the supply ends for good. */
  @Test
  void delaysBothJobsWhereEarliestStartsMissTheOptimum() {
    for (int lastSupply : new int[] {2, 0}) {
      Profile supply =
          Profile.builder().from(0, 1).from(1, 2).from(2, 4).from(3, 0).from(4, lastSupply).build();
      Instance instance =
          Instance.builder()
              .resource(Resource.of("feed", supply))
              .job("A", job -> job.task(task -> task.duration(2).uses("feed", ONE_THEN_TWO)))
              .job("B", job -> job.task(task -> task.duration(2).uses("feed", ONE_THEN_TWO)))
              .build();
      assertEquals(Optional.of(3L), proven(ExactSolvers.chainDp(instance, AMPLE)));
      assertEquals(Optional.of(3L), proven(ExactSolvers.clauseLearning(instance, AMPLE)));
    }
  }

  /** The job is half done earliest at 1, but can only go on if it is half done at 2. */
  @Test
  void reachingAStateEarlierIsNoGainWithAJobUnderWay() {
    Instance instance =
        Instance.builder()
            .resource(Resource.of("feed", Profile.builder().from(0, 1).from(2, 2).build()))
            .job("A", job -> job.task(task -> task.duration(2).uses("feed", ONE_THEN_TWO)))
            .build();
    assertEquals(Optional.of(3L), proven(ExactSolvers.chainDp(instance, AMPLE)));
  }

  @Test
  void aUnitJobWaitsForAPeriodWithEnough() {
    Instance instance =
        Instance.builder()
            .resource(Resource.of("feed", Profile.builder().from(0, 1).from(2, 2).build()))
            .job("A", job -> job.task(task -> task.duration(1).uses("feed", 2)))
            .build();
    assertEquals(Optional.of(3L), proven(ExactSolvers.chainDpUnit(instance, AMPLE)));
  }

  /** Six jobs, and six lone ticks of supply that each feed one. */
  @Test
  void aHorizonOfABillionCostsNextToNothing() {
    Profile.Builder supply = Profile.builder().from(0, 0);
    Instance.Builder builder = Instance.builder().horizon(1_000_000_000);
    for (int k = 1; k <= 6; k++) {
      supply.from(k * 166_666_666, 3).from(k * 166_666_666 + 1, 0);
      String[] after = k > 2 ? new String[] {"J" + (k - 2)} : new String[0];
      builder.job("J" + k, job -> job.after(after).task(task -> task.duration(1).uses("feed", 2)));
    }
    Instance instance = builder.resource(Resource.of("feed", supply.build())).build();
    SolveOptions littleWork = SolveOptions.builder().threads(1).workLimit(20).build();
    assertEquals(Optional.of(999_999_997L), proven(ExactSolvers.chainDpUnit(instance, littleWork)));
    assertEquals(Optional.of(999_999_997L), proven(ExactSolvers.chainDp(instance, littleWork)));
  }

  @Test
  void aRunCutShortLeavesATrueBound() {
    Instance instance = Samples.chains(4, 6, 5, 3);
    long optimum = proven(ExactSolvers.clauseLearning(instance, AMPLE)).orElseThrow();
    for (long work = 8; work < 4_000; work *= 2) {
      SolveOptions options = SolveOptions.builder().threads(1).workLimit(work).build();
      Result result = ExactSolvers.chainDp(instance, options);
      assertTrue(result.lowerBound().orElse(BigDecimal.ZERO).longValue() <= optimum);
    }
  }

  @Test
  void stopsAtItsMemoryBudgetAndKeepsItsSchedule() {
    Scheduler scheduler =
        Scheduler.builder().solvers(new ChainDpSolver()).memoryBudget(1 << 20).build();
    Result result = scheduler.solve(Samples.chains(10, 12, 8, 1), AMPLE);
    assertEquals(StopReason.MEMORY_LIMIT, result.stop());
    assertEquals(Status.FEASIBLE, result.status());
  }
}
