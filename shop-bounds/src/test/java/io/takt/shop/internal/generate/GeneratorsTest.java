package io.takt.shop.internal.generate;

import static io.takt.shop.Solving.generate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.takt.model.Instance;
import io.takt.model.Task;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  @Test
  void taillardsSeedGivesHisFirstFlowShop() {
    Instance shop = generate(new FlowShopGenerator(), 873654221, Map.of());
    assertEquals(
        List.of("54 M1", "83 M1", "15 M1", "71 M1"),
        shop.jobs().stream().limit(4).map(job -> describe(job.tasks().get(0))).toList());
  }

  @Test
  void taillardsSeedsGiveHisFirstJobShop() {
    Instance shop =
        generate(new JobShopGenerator(), 840612802, Map.of("machine-seed", "398197754"));
    assertEquals(
        List.of("74 M5", "31 M6", "88 M8", "51 M15"),
        shop.jobs().get(1).tasks().stream().limit(4).map(GeneratorsTest::describe).toList());
  }

  @Test
  void aSeedOfZeroIsAsGoodAsAny() {
    Instance shop = generate(new FlowShopGenerator(), 0, Map.of());
    assertNotEquals(shop.jobs().get(1).tasks(), shop.jobs().get(2).tasks());
  }

  @Test
  void sizesOutOfRangeAreRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> generate(new JobShopGenerator(), 1, Map.of("jobs", "100000", "machines", "100000")));
    assertThrows(
        IllegalArgumentException.class,
        () -> generate(new TightFlowShopGenerator(), 1, Map.of("n", "3", "k", "4")));
  }

  private static String describe(Task task) {
    return task.duration().intValueExact() + " " + String.join("", task.uses().keySet());
  }
}
