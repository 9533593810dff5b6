package io.takt.twoproc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.io.InstanceFiles;
import io.takt.io.ReadOptions;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.Status;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class KnownAnswersTest {
  @ParameterizedTest(name = "{index}: {1}")
  @CsvFileSource(resources = "/known-answers.txt", delimiter = '|', maxCharsPerColumn = 10_000)
  void provesWhatAnotherSolverProved(String family, BigDecimal optimum, String json) {
    var bytes = new ByteArrayInputStream(json.getBytes(UTF_8));
    Result result =
        Scheduler.create()
            .solve(InstanceFiles.read(bytes, family, ReadOptions.defaults()).instance());

    assertEquals(optimum == null ? Status.INFEASIBLE : Status.OPTIMAL, result.status());
    assertEquals(Optional.ofNullable(optimum), result.objective());
  }

  /** Three orders by 240 take two rounds of 45, after a band and a coil: 60 minutes are spare. */
  @Test
  void theExampleHasTheSlackThatItsPageWorksOut() {
    Path example = Path.of("..", "examples", "band-cutting.json");
    DeadlinePlan plan = TwoProcessors.plan(InstanceFiles.read(example).instance());

    assertEquals(BigDecimal.valueOf(105), plan.modifiedDeadlines().get("coil-A-split"));
    assertEquals(BigDecimal.valueOf(60), plan.slack());
  }
}
