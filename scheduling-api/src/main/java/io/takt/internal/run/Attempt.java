package io.takt.internal.run;

import com.google.common.util.concurrent.Uninterruptibles;
import io.takt.spi.SolveContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One solver at work on one problem: its threads, its workers and the memory that it holds. */
final class Attempt {
  final Stage stage;
  final Registered solver;
  private final List<Worker> workers = new ArrayList<>();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private long reserved;
  private boolean refusedMemory;
  private boolean forked;
  private volatile boolean leading;
  private volatile boolean dismissed;
  private volatile boolean ended;

  /** A leading solver is not stopped by a proof, so that it can give its reasons and details. */
  Attempt(Stage stage, Registered solver, boolean leading) {
    this.stage = stage;
    this.solver = solver;
    this.leading = leading;
    stage.board().enrol(solver.id());
    for (int index = 0; index < stage.options().threads(); index++) {
      workers.add(new Worker(this, index));
    }
  }

  Turnstile.Seat firstSeat() {
    return workers.get(0).seat;
  }

  /** Starts the solver, whose first seat has been admitted. Wakes the calling thread at its end. */
  void start() {
    Thread supervisor = Thread.currentThread();
    Worker first = workers.get(0);
    spawn(
        first,
        context -> solver.solver().solve(stage.problem(), context),
        () -> {
          release(Long.MAX_VALUE);
          ended = true;
          LockSupport.unpark(supervisor);
        });
  }

  void parallel(Consumer<SolveContext> body) {
    synchronized (this) {
      if (forked) {
        throw new IllegalStateException("parallel() cannot be called from inside parallel()");
      }
      forked = true;
    }
    Worker first = workers.get(0);
    List<Worker> others = workers.subList(1, workers.size());
    others.forEach(worker -> worker.learnFrom(first));
    stage.turnstile().fork(first.seat, others.stream().map(worker -> worker.seat).toList());
    List<Thread> started = others.stream().map(worker -> spawn(worker, body, () -> {})).toList();
    guarded(() -> body.accept(first));
    stage.turnstile().join(first.seat);
    started.forEach(Uninterruptibles::joinUninterruptibly);
    threads.removeAll(started);
    others.forEach(first::learnFrom);
    synchronized (this) {
      forked = false;
    }
    if (dismissed) {
      throw new IllegalStateException("the solver has been dropped");
    }
  }

  private Thread spawn(Worker worker, Consumer<SolveContext> body, Runnable atEnd) {
    Runnable leave =
        () -> {
          stage.turnstile().leave(worker.seat);
          atEnd.run();
        };
    Thread thread =
        Threads.daemon(
            solver.id() + "-" + worker.workerIndex(),
            () -> {
              try {
                stage.turnstile().begin(worker.seat);
                guarded(() -> body.accept(worker));
              } finally {
                leave.run();
              }
            });
    threads.add(thread);
    try {
      thread.start();
    } catch (OutOfMemoryError e) {
      drop("could not get a thread: " + e);
      leave.run();
    }
    return thread;
  }

  private void guarded(Runnable body) {
    try {
      body.run();
    } catch (Throwable e) { // A plug-in may throw anything, and the other solvers go on.
      if (!dismissed) {
        drop("threw " + e);
        Log.LOGGER.debug("Solver {} threw", solver.id(), e);
      }
    }
  }

  void drop(String why) {
    dismissed = true;
    stage.board().drop(solver.id(), why);
  }

  /** Gives up on a solver that ignores the stop signal. Its memory stays reserved until it ends. */
  void abandon() {
    drop("ignored the signal to stop, and was abandoned on a daemon thread");
    threads.forEach(Thread::interrupt);
  }

  /** Returns whether the solver has returned and its threads are gone. */
  boolean reap() {
    if (ended) {
      threads.forEach(Uninterruptibles::joinUninterruptibly);
      return true;
    }
    return false;
  }

  void noticeDrop() {
    dismissed = dismissed || stage.board().isDropped(solver.id());
  }

  boolean isDismissed() {
    return dismissed;
  }

  boolean isLeading() {
    return leading;
  }

  void stopLeading() {
    leading = false;
  }

  boolean wasStopped() {
    return workers.get(0).wasStopped();
  }

  synchronized boolean reserve(long bytes) {
    boolean granted = stage.memory().reserve(bytes);
    reserved += granted ? bytes : 0;
    refusedMemory |= !granted;
    return granted;
  }

  synchronized void release(long bytes) {
    long freed = Math.min(bytes, reserved);
    reserved -= freed;
    stage.memory().release(freed);
  }

  synchronized boolean wasRefusedMemory() {
    return refusedMemory;
  }

  /** Holds the logger, so that a solve without a fault never pays for starting the back end. */
  private static final class Log {
    static final Logger LOGGER = LoggerFactory.getLogger(Attempt.class);
  }
}
