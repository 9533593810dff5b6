package io.takt.internal.run;

import io.takt.solve.StopReason;
import io.takt.spi.Applicability.Fit;
import io.takt.spi.Applicability.Kind;
import io.takt.spi.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Starts solvers as the routing says and watches them, on the thread that called the solve. */
final class Supervisor {
  /** How often it looks: the delay of a progress report, against the cost of waking. */
  static final long TICK = TimeUnit.MILLISECONDS.toNanos(10);

  /** A longer grace delays the answer when a plug-in hangs; a shorter blames one that is slow. */
  private static final long GRACE = TimeUnit.MILLISECONDS.toNanos(500);

  private static final long GRACE_PER_TASK = TimeUnit.MICROSECONDS.toNanos(5);

  /** The next solvers start beside a quick one that has taken this part of the time limit. */
  private static final int QUICK_SHARE_DIVISOR = 4;

  private final Stage stage;
  private final Routing routing;
  private final Runnable onTick;
  private final Map<Attempt, Routing.Answer> running = new LinkedHashMap<>();
  private final List<Routing.Answer> stoppedEarly = new ArrayList<>();
  private final Set<String> shortOfMemory = new TreeSet<>();
  private int faultsSeen;
  private boolean interrupted;

  Supervisor(Stage stage, Routing routing, Runnable onTick) {
    this.stage = stage;
    this.routing = routing;
    this.onTick = onTick;
  }

  /** Returns how long a solver may take to stop before it is abandoned. */
  static long grace(Problem problem) {
    return GRACE + GRACE_PER_TASK * problem.taskCount();
  }

  /** Returns when no solver is running, and none is left to try or worth trying. */
  void run() {
    boolean first = true;
    while (!stage.limits().isReachedOrInterrupted()) {
      retryIfProofWithdrawn();
      List<Routing.Answer> group = first || !stage.board().isSettled() ? routing.next() : List.of();
      boolean quick = group.size() == 1 && group.get(0).kind() == Kind.QUICK;
      boolean leading = first && quick && group.get(0).fit() == Fit.CLOSE;
      first = false;
      if (!group.isEmpty() && (leading || !stage.board().isSettled())) {
        boolean mayOverlap = quick && !stage.turnstile().isCounted();
        List<Attempt> started = start(group, leading);
        watch(
            started, mayOverlap ? stage.limits().nanos() / QUICK_SHARE_DIVISOR : Limits.UNLIMITED);
      } else if (running.isEmpty()) {
        break;
      } else {
        watch(List.copyOf(running.keySet()), Limits.UNLIMITED);
      }
    }
    watch(List.copyOf(running.keySet()), Limits.UNLIMITED);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the solvers that were refused memory. */
  Set<String> shortOfMemory() {
    return shortOfMemory;
  }

  private List<Attempt> start(List<Routing.Answer> group, boolean leading) {
    List<Attempt> attempts = new ArrayList<>();
    for (Routing.Answer answer : group) {
      Attempt attempt = new Attempt(stage, answer.solver(), leading);
      attempts.add(attempt);
      running.put(attempt, answer);
    }
    stage.turnstile().supervise(false);
    stage.turnstile().admit(attempts.stream().map(Attempt::firstSeat).toList());
    attempts.forEach(Attempt::start);
    return attempts;
  }

  /** Waits for some solvers to end, or, unless the run is ending, for the patience to. */
  private void watch(List<Attempt> awaited, long patience) {
    long began = stage.limits().elapsed();
    long looks = 0;
    while (reap(awaited)) {
      onTick.run();
      boolean ending = isEnding();
      long now = stage.limits().elapsed();
      stage.turnstile().supervise(ending);
      // Counting looks rather than time keeps a slow listener or a GC pause from being blamed on
      // a solver.
      looks = ending ? looks + 1 : 0;
      if (looks > grace(stage.problem()) / TICK) {
        running.keySet().forEach(Attempt::abandon);
        running.clear();
      } else if (!ending && now - began > patience) {
        awaited.forEach(Attempt::stopLeading);
        return;
      } else {
        pause();
      }
    }
    stage.turnstile().settle();
  }

  private boolean isEnding() {
    running.keySet().forEach(Attempt::noticeDrop);
    return stage.limits().isReachedOrInterrupted()
        || running.keySet().stream().allMatch(Attempt::isDismissed)
        || (stage.board().isSettled() && running.keySet().stream().noneMatch(Attempt::isLeading));
  }

  /** Forgets the solvers that have ended, and returns whether any of these still runs. */
  private boolean reap(List<Attempt> awaited) {
    for (Attempt attempt : List.copyOf(running.keySet())) {
      if (attempt.reap()) {
        Routing.Answer answer = running.remove(attempt);
        if (attempt.wasStopped()) {
          stoppedEarly.add(answer);
        }
        if (attempt.wasRefusedMemory()) {
          shortOfMemory.add(attempt.solver.id());
        }
      }
    }
    return awaited.stream().anyMatch(running::containsKey);
  }

  /** Solvers that stopped for a proof run again if its author has been dropped since. */
  private void retryIfProofWithdrawn() {
    Board board = stage.board();
    if (board.faultCount() > faultsSeen && !board.isSettled()) {
      faultsSeen = board.faultCount();
      stoppedEarly.stream().filter(a -> !board.isDropped(a.solver().id())).forEach(routing::again);
      stoppedEarly.clear();
    }
  }

  /** An interrupt would cut every pause short, so it is put aside until the run has ended. */
  private void pause() {
    if (Thread.interrupted()) {
      interrupted = true;
      stage.limits().reach(StopReason.CANCELLED);
    }
    long left = stage.limits().nanos() - stage.limits().elapsed();
    LockSupport.parkNanos(left > 0 ? Math.min(TICK, left) : TICK);
  }
}
