package io.takt.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.fixtures.Plants;
import io.takt.spi.Feature;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static String refusal(UnaryOperator<Instance.Builder> change) {
    return assertThrows(InvalidInstanceException.class, () -> change.apply(Plants.saw()).build())
        .getMessage();
  }

  @Test
  void errorsNameThePlaceTheValueAndAFix() {
    assertEquals(
        "job \"D\": task \"cut\": no resource \"Saw\". Did you mean \"saw\"?",
        refusal(plant -> plant.job("D", job -> job.task("cut", 1, "Saw"))));
    assertEquals(
        "job \"D\": task \"1\": duration -1 is negative; use 0 or more",
        refusal(plant -> plant.job("D", job -> job.task(-1, "saw"))));
    assertEquals(
        "job \"A\": the id is used twice; rename one",
        refusal(plant -> plant.job("A", job -> job.task(1, "saw"))));
    assertTrue(refusal(p -> p.editJob("A", job -> job.due(0.1234567))).contains("six decimal"));
    assertTrue(refusal(p -> p.editJob("A", job -> job.due(Double.NaN))).contains("not a finite"));
    assertTrue(refusal(p -> p.editJob("A", job -> job.after("Q"))).contains("no job \"Q\""));
    assertTrue(refusal(p -> p.job("D", job -> {})).contains("has no tasks"));
  }

  @Test
  void aCycleIsPrinted() {
    assertEquals(
        "job \"B\": is in a precedence cycle: \"B\" after \"C\" after \"B\"; remove one of these links",
        refusal(
            plant ->
                plant
                    .editJob("A", job -> job.after("B"))
                    .editJob("B", job -> job.after("C"))
                    .editJob("C", job -> job.after("B"))));
  }

  @Test
  void latenessNeedsADueDateAndPermutationOneRoute() {
    Instance.Builder undated =
        Instance.builder()
            .objective(Objective.MAX_LATENESS)
            .job("A", j -> j.task(t -> t.duration(1)));
    assertThrows(InvalidInstanceException.class, undated::build);
    assertTrue(
        refusal(p -> p.permutation(true).machines("mill").job("D", job -> job.task(1, "mill")))
            .startsWith("job \"D\": its route differs"));
  }

  @Test
  void valuesThatCouldOverflowAreRefused() {
    long huge = 100_000_000_000_000_001L;
    assertTrue(refusal(p -> p.editJob("A", job -> job.weight(huge))).contains("too large"));
    assertTrue(refusal(p -> p.editJob("A", job -> job.release(9 * huge))).contains("too large"));
    assertTrue(refusal(p -> p.horizon(new BigDecimal("1e999999999"))).contains("too large"));
    assertTrue(refusal(p -> p.horizon(huge).editJob("A", j -> j.due(0.001))).contains("too large"));
  }

  @Test
  void reportsOnlyTheFeaturesInUse() {
    assertEquals(Set.of(Feature.TOTAL_TARDINESS), Plants.saw().build().problem().features());
    Profile breaks = Profile.builder().from(0, 1).from(8, 0).repeatEvery(24).build();
    Instance plant =
        Plants.saw()
            .editResource("saw", saw -> Resource.of("saw", breaks))
            .editJob("A", job -> job.weight(2).deadline(99).after("B"))
            .build();
    assertEquals(
        Set.of(
            Feature.TOTAL_TARDINESS,
            Feature.WEIGHTS,
            Feature.DEADLINES,
            Feature.PRECEDENCE,
            Feature.VARYING_SUPPLY,
            Feature.REPEATING_SUPPLY),
        plant.problem().features());
  }

  @Test
  void aMachineIsOneHoweverItIsWritten() {
    Profile steps = Profile.builder().from(0, 1.0).from(5, 1).build();
    assertEquals(Resource.machine("m"), Resource.of("m", steps));
  }

  @Test
  void aCopyIsEqualAndRemovingAJobFreesItsSuccessors() {
    Instance plant = Plants.saw().editJob("C", job -> job.after("A", "B")).build();
    assertEquals(plant, plant.toBuilder().build());
    assertEquals(
        List.of("B"), plant.toBuilder().removeJob("A").build().job("C").orElseThrow().after());
  }
}
