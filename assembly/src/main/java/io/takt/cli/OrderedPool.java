package io.takt.cli;

import static com.google.common.util.concurrent.Uninterruptibles.takeUninterruptibly;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Runs tasks side by side and hands their answers back in order. One thread submits and another
 * takes. Only a limited weight of tasks is under way or waiting, so a stream may be of any length.
 */
final class OrderedPool<T> {
  /** A task's place in the queue. One without an answer marks the end. */
  private record Slot<T>(CompletableFuture<Optional<T>> answer, int weight) {}

  private final BlockingQueue<Slot<T>> slots = new LinkedBlockingQueue<>();
  private final ExecutorService workers;
  private final Semaphore room;
  private final int heaviest;

  OrderedPool(int threads, int capacity) {
    workers =
        Executors.newFixedThreadPool(threads, new ThreadFactoryBuilder().setDaemon(true).build());
    room = new Semaphore(capacity);
    heaviest = Math.max(1, capacity / threads);
  }

  /** Waits for room and queues a task. Returns false if the pool has been stopped. */
  boolean submit(Supplier<T> task, int weight) {
    Slot<T> slot = new Slot<>(new CompletableFuture<>(), Math.min(weight, heaviest));
    room.acquireUninterruptibly(slot.weight());
    synchronized (this) {
      if (workers.isShutdown()) {
        return false;
      }
      slots.add(slot);
      workers.execute(new Work<>(task, slot));
      return true;
    }
  }

  /** Says that no more tasks will come. */
  synchronized void end() {
    workers.shutdown();
    slots.add(new Slot<>(CompletableFuture.completedFuture(Optional.empty()), 0));
  }

  /** Interrupts the running tasks, whose answers still count, and drops all later ones. */
  synchronized void stop() {
    for (Runnable waiting : workers.shutdownNow()) {
      ((Work<?>) waiting).slot().answer().complete(Optional.empty());
    }
    end();
  }

  /** Waits for the next answer, and returns nothing after the last. */
  Optional<T> take() {
    Slot<T> slot = takeUninterruptibly(slots);
    Optional<T> answer = slot.answer().join();
    room.release(slot.weight());
    return answer;
  }

  private record Work<T>(Supplier<T> task, Slot<T> slot) implements Runnable {
    @Override
    public void run() {
      try {
        slot.answer().complete(Optional.of(task.get()));
      } catch (RuntimeException | Error failure) {
        slot.answer().completeExceptionally(failure);
      }
    }
  }
}
