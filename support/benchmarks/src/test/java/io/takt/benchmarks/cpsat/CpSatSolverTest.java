package io.takt.benchmarks.cpsat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.model.Profile;
import io.takt.model.Resource;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.testkit.BruteForce;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A race is fair only if CP-SAT is given the very problem that Takt is. */
class CpSatSolverTest {
  private static final Scheduler CP_SAT = Scheduler.builder().solvers(new CpSatSolver()).build();

  @Property(tries = 80, seed = "4")
  void provesWhatBruteForceFinds(@ForAll long seed) {
    Instance instance = shop(new Random(seed));
    Result result = CP_SAT.solve(instance);
    assertEquals(Map.of(), result.faults());
    assertEquals(BruteForce.optimum(instance), result.objective());
    assertEquals(result.objective(), result.lowerBound());
  }

  private static Instance shop(Random random) {
    int shape = random.nextInt(3);
    Profile crew = Profile.builder().from(0, 3).from(2, random.nextInt(3)).from(5, 2).build();
    Profile tapering = Profile.builder().from(0, 2).from(1, 1).build();
    Instance.Builder shop =
        Instance.builder()
            .objective(List.of(Objective.values()).get(random.nextInt(4)))
            .blocking(shape == 0)
            .permutation(shape == 1)
            .machines("m0", "m1")
            .resource(Resource.of("crew", crew));
    for (int index = 0; index < 3; index++) {
      shop.job(
          "J" + index,
          job -> {
            job.release(random.nextInt(3)).due(random.nextInt(9)).weight(1 + random.nextInt(3));
            job.deadline(6 + random.nextInt(12)).task(random.nextInt(4), "m0");
            job.task(task -> task.duration(random.nextInt(4)).uses("m1"));
            if (shape == 2) {
              job.editTask("2", task -> task.uses("crew", tapering));
            }
          });
    }
    return shop.build();
  }
}
