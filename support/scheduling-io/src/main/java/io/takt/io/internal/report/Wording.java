package io.takt.io.internal.report;

import io.takt.model.Instance;
import io.takt.model.Objective;
import io.takt.solve.Guarantee;
import io.takt.solve.Result;
import io.takt.solve.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What every report says about a result, in plain words. */
final class Wording {
  final Units units;
  private final Result result;

  Wording(Result result) {
    this.result = result;
    units = new Units(result.instance());
  }

  static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  String title() {
    return result.instance().name().orElse("Schedule");
  }

  /** Returns the problem recognised and its size. */
  String problem() {
    Instance instance = result.instance();
    return result.problem().map(problem -> problem + ": ").orElse("")
        + String.join(
            ", ",
            Units.count(instance.jobs().size(), "job"),
            Units.count(instance.taskCount(), "task"),
            Units.count(instance.resources().size(), "resource"));
  }

  String status() {
    return result.status().id() + (result.deadlinesRelaxed() ? " with relaxed deadlines" : "");
  }

  String objectiveName() {
    if (result.deadlinesRelaxed()) {
      return "longest overrun";
    }
    return switch (result.objectiveKind()) {
      case TOTAL_TARDINESS ->
          hasWeights(result.instance()) ? "total weighted tardiness" : "total tardiness";
      case MAX_LATENESS -> "maximum lateness";
      default -> result.objectiveKind().id();
    };
  }

  static boolean hasWeights(Instance instance) {
    return instance.jobs().stream().anyMatch(job -> job.weight().compareTo(BigDecimal.ONE) != 0);
  }

  /** Writes a value of the objective. */
  String value(BigDecimal value) {
    return result.objectiveKind() == Objective.FEASIBILITY
        ? Units.number(value)
        : units.amountOfTime(value);
  }

  /** Returns the gap, rounded up so that only an optimal schedule shows 0%. */
  String gap() {
    BigDecimal percent = BigDecimal.valueOf(result.gap().orElseThrow()).movePointRight(2);
    return Units.number(percent.setScale(2, RoundingMode.CEILING)) + "%";
  }

  /** Returns how long the solve took and why it ended. */
  String stop() {
    String why =
        switch (result.stop()) {
          case FINISHED -> "finished";
          case CANCELLED -> "cancelled";
          default -> "stopped at the " + result.stop().id().replace('-', ' ');
        };
    return String.format(Locale.ROOT, "%s after %.2f s", why, result.elapsed().toMillis() / 1e3);
  }

  /** Returns what the status means for someone who has to act on the plan. */
  String verdict() {
    Optional<BigDecimal> objective = result.objective();
    if (objective.isEmpty()) {
      String known =
          result.status() == Status.INFEASIBLE
              ? "No plan can keep all the rules: "
              : "No plan was found, though one may exist: ";
      return known + result.reason().orElse("");
    }
    String checked =
        result.deadlinesRelaxed()
            ? "No plan was found that meets every deadline. This one keeps all other rules. "
            : "This plan has been checked against every rule. ";
    BigDecimal bound = result.lowerBound().orElseThrow();
    if (result.status() != Status.OPTIMAL) {
      return checked
          + "No plan has a %s below %s, so at most %s could still be gained."
              .formatted(objectiveName(), value(bound), value(objective.get().subtract(bound)));
    }
    return result.objectiveKind() == Objective.FEASIBILITY
        ? checked.strip()
        : checked + "It is proven that no plan has a smaller " + objectiveName() + ".";
  }

  List<String> guarantees() {
    return result.guarantees().stream().map(this::guarantee).toList();
  }

  private String guarantee(Guarantee guarantee) {
    String limit =
        switch (guarantee.kind()) {
          case OBJECTIVE_AT_MOST -> objectiveName() + " at most " + value(guarantee.value());
          case ERROR_AT_MOST -> "at most " + value(guarantee.value()) + " above the optimum";
        };
    return limit + " (" + guarantee.solver() + ": " + guarantee.text() + ")";
  }
}
