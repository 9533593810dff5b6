package io.takt.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.check.Checker;
import io.takt.model.Instance;
import io.takt.model.Schedule;
import io.takt.testkit.BruteForce;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TwoMachinesTest {
  @Property(tries = 100, seed = "11")
  void johnsonsRuleIsOptimal(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int jobs) {
    Instance shop = Shops.flowShop(new RandomShops(seed).times(jobs, 2)).build();
    assertOptimal(shop, TwoMachines.flowShop(shop));
  }

  @Property(tries = 150, seed = "12")
  void jacksonsRuleIsOptimal(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int jobs) {
    Instance shop = new RandomShops(seed).jobShop(jobs, 2, /* revisits= */ false).build();
    assertOptimal(shop, TwoMachines.jobShop(shop));
  }

  private static void assertOptimal(Instance shop, Schedule schedule) {
    assertTrue(Checker.check(shop, schedule).isValid());
    assertEquals(BruteForce.optimum(shop).orElseThrow().longValue(), schedule.end().longValue());
  }
}
