package io.takt.resource.internal.search;

import io.takt.resource.internal.decode.Plan;
import io.takt.resource.internal.decode.TaskGraph;
import io.takt.resource.internal.search.PriorityRules.Rule;
import io.takt.spi.SolveContext;

/**
 * One thread's course through the search. It cannot know how long it has, so it works in rounds of
 * growing length, each complete in itself: a new population evolves, and the best plan of any
 * worker is annealed.
 */
final class Worker {
  private static final long FIRST_ROUND_PASSES = 2000;

  /** How much longer each round is: deep rounds sooner, against more lost in the unfinished one. */
  private static final double GROWTH = 2;

  /** The longest round, beyond which more rounds do better than longer ones. */
  private static final long MOST_ROUND_PASSES = 4_000_000;

  /** A round evolves only if it has this many passes for each task, which a population needs. */
  private static final long PASSES_TO_EVOLVE = 20;

  /** Evolution's share of a round when the objective is a maximum. Annealing has the rest. */
  private static final double EVOLVING_FOR_MAXIMUM = 0.8;

  private static final double EVOLVING_FOR_SUM = 0.5;

  /** How many rules are tried before the first round. */
  private static final int OPENING_RULES = 24;

  /** How many tasks are placed in improving an old plan before fresh ones are tried. */
  private static final long OLD_PLAN_EFFORT = 2_000_000;

  private final SolveContext context;
  private final Workbench bench;
  private final Plan plan;

  Worker(TaskGraph graph, SolveContext context) {
    this.context = context;
    bench = new Workbench(graph, context);
    plan = bench.newPlan();
  }

  /** Builds one plan, from the old plan if there is one, and returns false if pins clash. */
  boolean buildFirstPlan() {
    if (!bench.decoder.pinsFit()) {
      return false;
    }
    if (!bench.repairOldPlan(plan)) {
      new PriorityRules(bench).build(Rule.STANDARD, plan);
    }
    bench.run(() -> bench.report(plan));
    return true;
  }

  /** Searches until the solve stops it. */
  void search() {
    bench.run(this::runRounds);
  }

  private void runRounds() {
    PriorityRules rules = new PriorityRules(bench);
    Moves moves = new Moves(bench);
    Annealing annealing = new Annealing(bench, moves);
    Evolution evolution = new Evolution(bench, rules, moves);
    open(rules, annealing);
    double evolving = bench.graph.sumsTardiness ? EVOLVING_FOR_SUM : EVOLVING_FOR_MAXIMUM;
    // Staggered rounds end at different times, so some worker is always close to converging.
    double stagger = Math.pow(GROWTH, (double) context.workerIndex() / context.threads());
    long passes = (long) (FIRST_ROUND_PASSES * stagger);
    while (true) {
      long evolved =
          passes >= PASSES_TO_EVOLVE * bench.graph.size
              ? evolve(evolution, (long) (evolving * passes))
              : 0;
      bench.adoptIncumbent();
      annealing.run(passes - evolved);
      passes = Math.min(MOST_ROUND_PASSES, (long) (passes * GROWTH));
    }
  }

  /** Improves on the old plan first, so that a fresh one displaces it only by being better. */
  private void open(PriorityRules rules, Annealing annealing) {
    if (bench.repairOldPlan(plan)) {
      bench.report(plan);
      justifyFully();
      annealing.run(Math.min(FIRST_ROUND_PASSES, OLD_PLAN_EFFORT / bench.graph.size));
    }
    bench.adoptIncumbent();
    for (int tried = 0; tried < OPENING_RULES; tried++) {
      boolean first = tried == 0 && context.workerIndex() == 0;
      rules.build(first ? Rule.STANDARD : Rule.random(bench.random, 0), plan);
      bench.report(plan);
      bench.justify(plan);
      if (plan.isBetterThan(bench.best)) {
        justifyFully();
      }
    }
  }

  private void justifyFully() {
    do {
      bench.report(plan);
    } while (bench.justify(plan));
  }

  /** Evolves if the population fits in memory, and returns the passes spent. */
  private long evolve(Evolution evolution, long passes) {
    long bytes = Evolution.populationSize(passes) * Plan.bytes(bench.graph.size);
    if (!context.reserve(bytes)) {
      return 0;
    }
    evolution.run(passes);
    context.release(bytes);
    return passes;
  }
}
