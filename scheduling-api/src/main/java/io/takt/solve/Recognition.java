package io.takt.solve;

import io.takt.internal.run.Routing;
import io.takt.spi.Applicability;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the solvers of a scheduler make of an instance, without solving it. */
public final class Recognition {
  private final Optional<String> problem;
  private final Map<String, Applicability> solvers = new LinkedHashMap<>();

  Recognition(List<Routing.Answer> answers) {
    problem = new Routing(answers).problem();
    answers.forEach(answer -> solvers.put(answer.solver().id(), answer.applicability()));
  }

  /** Returns the problem as the closest solver names it, if any applies. */
  public Optional<String> problem() {
    return problem;
  }

  /** Returns whether and why each solver applies, in order of id. */
  public Map<String, Applicability> solvers() {
    return Collections.unmodifiableMap(solvers);
  }
}
