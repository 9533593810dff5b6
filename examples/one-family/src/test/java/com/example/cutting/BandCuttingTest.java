package com.example.cutting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.takt.solve.Scheduler;
import io.takt.solve.Status;
import io.takt.spi.Solver;
import io.takt.twoproc.TwoProcessors;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Coil, straps and hoops follow one another, so the hoops are cut after 90 minutes at best. */
class BandCuttingTest {
  @Test
  void theTypedApiGivesTheSlack() {
    assertEquals(BigDecimal.valueOf(30), TwoProcessors.plan(BandCutting.orders(120)).slack());
  }

  @Test
  void theSchedulerFindsThisFamilyAlone() {
    Scheduler scheduler = Scheduler.create();
    assertEquals(List.of("garey-johnson"), scheduler.solvers().stream().map(Solver::id).toList());
    assertEquals(Status.OPTIMAL, scheduler.solve(BandCutting.orders(90)).status());
    assertEquals(Status.INFEASIBLE, scheduler.solve(BandCutting.orders(89)).status());
  }

  @Test
  void nothingHeavyComesAlong() {
    for (String name :
        List.of(
            "com.fasterxml.jackson.core.JsonParser",
            "picocli.CommandLine",
            "ch.qos.logback.classic.Logger")) {
      assertThrows(ClassNotFoundException.class, () -> Class.forName(name));
    }
  }
}
