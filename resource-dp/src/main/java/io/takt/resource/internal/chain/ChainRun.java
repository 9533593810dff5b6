package io.takt.resource.internal.chain;

import io.takt.resource.internal.decode.Stopped;
import io.takt.resource.internal.decode.TaskGraph;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;

/** What the two solvers have in common: their features, the set-up, and the report. */
final class ChainRun {
  final Project project;

  /** The number of states before any pruning, or infinity if a double cannot hold it. */
  final double stateSpace;

  private final SolveContext context;

  ChainRun(Problem problem, SolveContext context) {
    this.context = context;
    TaskGraph graph = new TaskGraph(problem);
    int[][] cover = ChainCover.of(graph);
    project = new Project(graph, cover);
    stateSpace = Reach.stateCount(graph, cover).doubleValue();
  }

  static Set<Feature> features() {
    return EnumSet.of(
        Feature.MAKESPAN,
        Feature.FEASIBILITY,
        Feature.MULTIPLE_TASKS,
        Feature.RELEASES,
        Feature.TASK_RELEASES,
        Feature.DEADLINES,
        Feature.HORIZON,
        Feature.PRECEDENCE,
        Feature.PINS,
        Feature.ZERO_DURATIONS,
        Feature.FREE_TASKS,
        Feature.MULTIPLE_RESOURCES,
        Feature.SHARED_RESOURCES,
        Feature.VARYING_SUPPLY,
        Feature.REPEATING_SUPPLY,
        Feature.VARYING_DEMAND);
  }

  /** Runs a program until it ends, is told to stop, or finds no more memory. */
  void execute(Consumer<Frame> program) {
    context.detail("width", project.chains.length);
    Meter meter = new Meter(context);
    try {
      Stopped.runUntilStopped(() -> program.accept(new Frame(project, context, meter)));
    } catch (Meter.OutOfRoom e) {
      context.detail("outOfMemoryAfterStates", meter.states());
    }
  }
}
