package io.takt.blocking.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.blocking.Shops;
import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.solve.Result;
import io.takt.solve.Status;
import io.takt.spi.Solver;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ProvedCasesTest {
  @ParameterizedTest(name = "{index}: {0}")
  @CsvFileSource(resources = "/proved-cases.txt", delimiter = '|')
  void everySolverThatAppliesProvesTheAnswer(
      String family, String objective, String answer, String jobs) {
    Instance instance = parse(jobs).objective(Objective.byId(objective).orElseThrow()).build();
    Solver track = new LoadingTrackSolver();
    boolean twoStations = family.equals("track") || family.equals("track-partition");
    assertTrue(!twoStations || track.applicability(instance.problem()).applies());

    for (Solver solver : List.of(track, new GilmoreGomorySolver(), new BlockingSearchSolver())) {
      if (solver.features().containsAll(instance.problem().features())
          && solver.applicability(instance.problem()).applies()) {
        Result result = Shops.solve(solver, instance, Shops.options());

        assertEquals(
            answer.equals("infeasible") ? Status.INFEASIBLE : Status.OPTIMAL, result.status());
        assertEquals(answer, result.objective().map(v -> v.toPlainString()).orElse("infeasible"));
      }
    }
  }

  private static Instance.Builder parse(String text) {
    String[][] jobs =
        Arrays.stream(text.split(",", -1)).map(job -> job.split(":", -1)).toArray(String[][]::new);
    Instance.Builder shop =
        Shops.of(
            Arrays.stream(jobs)
                .map(
                    job ->
                        Arrays.stream(job[0].split(" ", -1)).mapToLong(Long::parseLong).toArray())
                .toArray(long[][]::new));
    for (int index = 0; index < jobs.length; index++) {
      if (jobs[index].length > 1) {
        long deadline = Long.parseLong(jobs[index][1]);
        shop.editJob("J" + index, job -> job.deadline(deadline));
      }
    }
    return shop;
  }
}
