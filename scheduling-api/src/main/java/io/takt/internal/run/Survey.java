package io.takt.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import io.takt.internal.text.Words;
import io.takt.spi.Applicability;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/**
 * Asks each solver whether it applies, on a thread of its own, since a plug-in may never answer.
 */
public final class Survey {
  /** A solver has this many grace periods to answer while nothing else ends the solve. */
  private static final int PATIENCE = 10;

  private final Problem problem;
  private final List<Registered> solvers;
  private final BiConsumer<String, String> fault;
  private final List<Routing.Answer> answers = new ArrayList<>();
  private long askedAt = System.nanoTime();
  private volatile boolean ending;

  private Survey(Problem problem, List<Registered> solvers, BiConsumer<String, String> fault) {
    this.problem = problem;
    this.solvers = solvers;
    this.fault = fault;
  }

  /**
   * Returns the answers in the solvers' order: fewer, if stopped.
   *
   * @param fault takes the id of a solver that throws or hangs, and what it did
   */
  public static List<Routing.Answer> of(
      Problem problem,
      List<Registered> solvers,
      BooleanSupplier stop,
      BiConsumer<String, String> fault) {
    Survey survey = new Survey(problem, solvers, fault);
    for (int next = 0; next < solvers.size() && !stop.getAsBoolean(); next = survey.answered()) {
      survey.watch(next, stop);
    }
    return survey.answers();
  }

  private void watch(int first, BooleanSupplier stop) {
    Thread thread = Threads.daemon("survey", () -> askFrom(first));
    thread.start();
    long grace = Supervisor.grace(problem);
    while (thread.isAlive()) {
      Uninterruptibles.joinUninterruptibly(thread, Supervisor.TICK, TimeUnit.NANOSECONDS);
      ending = stop.getAsBoolean();
      if (giveUpAfter(ending ? grace : PATIENCE * grace)) {
        thread.interrupt();
        return;
      }
    }
  }

  private void askFrom(int first) {
    for (int index = first; index < solvers.size() && !ending; index++) {
      boolean inTime;
      try {
        inTime = note(index, ask(solvers.get(index)));
      } catch (Throwable e) { // A plug-in may throw anything, and the other solvers go on.
        inTime = fail(index, "threw " + e);
      }
      if (!inTime) {
        return;
      }
    }
  }

  private Applicability ask(Registered solver) {
    List<String> lacking =
        problem.features().stream()
            .filter(feature -> !solver.features().contains(feature))
            .map(Feature::id)
            .toList();
    if (!lacking.isEmpty()) {
      return Applicability.no("does not handle " + Words.list(lacking));
    }
    return problem.jobCount() == 0
        ? Applicability.no("there are no jobs")
        : requireNonNull(solver.solver().applicability(problem), "applicability() returned null");
  }

  private synchronized boolean giveUpAfter(long nanos) {
    return answers.size() < solvers.size()
        && System.nanoTime() - askedAt > nanos
        && fail(
            answers.size(), "did not say whether it applies, and was abandoned on a daemon thread");
  }

  private synchronized boolean fail(int index, String why) {
    boolean inTime = note(index, Applicability.no(why));
    if (inTime) {
      fault.accept(solvers.get(index).id(), why);
    }
    return inTime;
  }

  private synchronized boolean note(int index, Applicability answer) {
    if (index != answers.size()) {
      return false;
    }
    answers.add(new Routing.Answer(solvers.get(index), answer));
    askedAt = System.nanoTime();
    return true;
  }

  private synchronized int answered() {
    return answers.size();
  }

  private synchronized List<Routing.Answer> answers() {
    return List.copyOf(answers);
  }
}
