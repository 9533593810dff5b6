package com.example.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.solve.Scheduler;
import io.takt.spi.Solver;
import io.takt.testkit.SolverConformance;
import java.util.List;
import org.junit.jupiter.api.Test;

class EarliestDueDateTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new EarliestDueDate();
  }

  @Test
  void isFoundOnTheClassPath() {
    assertEquals(
        List.of("earliest-due-date"),
        Scheduler.create().solvers().stream().map(Solver::id).toList());
  }
}
