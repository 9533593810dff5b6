package io.takt.testkit.internal;

import io.takt.model.Instance;
import io.takt.spi.Problem;
import io.takt.spi.Solver;
import java.util.ArrayList;
import java.util.List;

/** Draws the instances that one solver is tried on: the same ones in every run. */
public final class Samples {
  /** Draws in a row that a solver may refuse before their shape is given up. */
  private static final int PATIENCE = 40;

  private Samples() {}

  /** Returns whether the scheduler would let the solver see the problem. */
  public static boolean accepts(Solver solver, Problem problem) {
    return problem.jobCount() > 0
        && solver.features().containsAll(problem.features())
        && solver.applicability(problem).applies();
  }

  /**
   * Takes turns among the shapes until the solver has accepted enough, or refuses them all.
   *
   * @param growth 1 for instances that brute force can solve, or a factor on their jobs
   */
  public static List<Instance> draw(Solver solver, int wanted, int growth) {
    List<Shape> shapes = Shape.all();
    int[] refusals = new int[shapes.size()];
    List<Instance> accepted = new ArrayList<>();
    int open = shapes.size();
    for (int seed = 0; open > 0 && accepted.size() < wanted; seed++) {
      int index = seed % shapes.size();
      if (refusals[index] == PATIENCE) {
        continue;
      }
      Draft draft = new Draft(new Dice(seed, solver.features()), growth);
      draft.instance.name(shapes.get(index).name() + " " + seed);
      Instance instance = shapes.get(index).draw().apply(draft);
      if (accepts(solver, instance.problem())) {
        accepted.add(instance);
        refusals[index] = 0;
      } else if (++refusals[index] == PATIENCE) {
        open--;
      }
    }
    return accepted;
  }
}
