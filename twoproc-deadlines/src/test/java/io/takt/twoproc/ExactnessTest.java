package io.takt.twoproc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.model.Objective;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The plan against exhaustive search, on graphs larger than those of the conformance suite. */
class ExactnessTest {
  @Property(tries = 1000, seed = "1")
  void verdictAndSlackAreExact(@ForAll long seed, @ForAll boolean releases) {
    Graph graph = new Graph(seed, 4, releases);
    DeadlinePlan plan = TwoProcessors.plan(graph.instance(Objective.FEASIBILITY, true));

    int slack = -graph.leastLateness(graph.deadline, graph.undated()).orElseThrow();
    assertEquals(slack, plan.slack().intValueExact());
    assertEquals(slack >= 0, plan.reason().isEmpty());
    assertEquals(
        slack >= 0 ? Optional.of(-slack) : Optional.empty(), lateness(graph, plan, graph.deadline));
  }

  @Property(tries = 600, seed = "2")
  void latenessIsLeast(@ForAll long seed, @ForAll boolean releases, @ForAll boolean deadlines) {
    Graph graph = new Graph(seed, 4, releases);
    DeadlinePlan plan = TwoProcessors.plan(graph.instance(Objective.MAX_LATENESS, deadlines));

    int[] hard = deadlines ? graph.deadline : graph.undated();
    assertEquals(graph.leastLateness(graph.due, hard), lateness(graph, plan, graph.due));
    assertTrue(lateness(graph, plan, hard).orElse(0) <= 0);
  }

  @Property(tries = 300, seed = "3")
  void makespanIsLeast(@ForAll long seed, @ForAll boolean releases, @ForAll boolean deadlines) {
    Graph graph = new Graph(seed, 4, releases);
    DeadlinePlan plan = TwoProcessors.plan(graph.instance(Objective.MAKESPAN, deadlines));

    int[] zero = new int[graph.jobs];
    int[] hard = deadlines ? graph.deadline : graph.undated();
    assertEquals(graph.leastLateness(zero, hard), lateness(graph, plan, zero));
  }

  @Property(tries = 100, seed = "4")
  void eachJobHasAMachineToItself(@ForAll long seed) {
    Graph graph = new Graph(seed, 4, true);
    DeadlinePlan plan = TwoProcessors.plan(graph.instance(Objective.MAX_LATENESS, false));

    for (int job = 0; job < graph.jobs; job++) {
      int machine = plan.machines().get(Graph.id(job));
      assertTrue(machine == 1 || machine == 2);
      for (int other = 0; other < job; other++) {
        if (Math.abs(Graph.start(plan, job) - Graph.start(plan, other)) < graph.length) {
          assertNotEquals(machine, plan.machines().get(Graph.id(other)));
        }
      }
    }
  }

  private static Optional<Integer> lateness(Graph graph, DeadlinePlan plan, int[] dates) {
    return plan.schedule()
        .map(
            schedule ->
                IntStream.range(0, graph.jobs)
                    .map(job -> Graph.start(plan, job) + graph.length - dates[job])
                    .max()
                    .orElseThrow());
  }
}
