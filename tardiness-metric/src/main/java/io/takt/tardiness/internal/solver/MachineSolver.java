package io.takt.tardiness.internal.solver;

import com.google.common.collect.Sets;
import io.takt.spi.Applicability;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the solvers of this module share: recognising one machine, and its trivial case. */
public abstract class MachineSolver implements Solver {
  private final String id;
  private final String description;
  private final Set<Feature> features;

  /** Takes the features beyond those that every solver here handles. */
  MachineSolver(String id, String description, Feature... own) {
    this.id = id;
    this.description = description;
    Set<Feature> all =
        EnumSet.of(
            Feature.RELEASES,
            Feature.HORIZON,
            Feature.PINS,
            Feature.ZERO_DURATIONS,
            Feature.BLOCKING,
            Feature.PERMUTATION);
    all.addAll(List.of(own));
    this.features = Sets.immutableEnumSet(all);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Set<Feature> features() {
    return features;
  }

  @Override
  public final Applicability applicability(Problem problem) {
    return MachineView.refusal(problem)
        .map(Applicability::no)
        .orElseGet(() -> applicability(new MachineView(problem)));
  }

  private Applicability applicability(MachineView view) {
    if (view.jobs.hasDeadlines() && !features.contains(Feature.DEADLINES)) {
      return Applicability.no("cannot keep to a horizon that some order would overrun");
    }
    return fit(view, "one machine, " + view.goal.text());
  }

  @Override
  public final void solve(Problem problem, SolveContext context) {
    Run run = new Run(new MachineView(problem), context);
    if (run.jobs.count == 0) {
      run.offerOptimum(new int[0]);
    } else {
      order(run);
    }
  }

  /** Says how the solver fits one machine, whose problem has the given name. */
  abstract Applicability fit(MachineView view, String name);

  /** Orders at least one open job. */
  abstract void order(Run run);
}
