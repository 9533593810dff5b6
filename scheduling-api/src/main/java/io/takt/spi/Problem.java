package io.takt.spi;

import io.takt.model.Instance;
import io.takt.model.Objective;
import java.math.BigDecimal;
import java.util.Set;

/**
 * An instance as solvers see it: dense indexes and whole ticks. Get it from {@link
 * Instance#problem}.
 *
 * <p>Jobs and resources are numbered in the instance's order, and tasks job by job. A <i>use</i> is
 * one task's need of one resource, numbered task by task. Times, weights and each resource's
 * amounts are divided by their greatest common divisor, so an instance in minutes and the same in
 * milliseconds are the same problem. Some best schedule always starts every task on a whole tick.
 *
 * <p>Every time is within {@code NEVER / 8} of 0, as is the objective of every schedule that ends
 * by {@link #timeCap}, so a few such values can be added without overflow.
 *
 * <p>It is immutable. Takt implements this interface, and later releases may add methods to it.
 */
public interface Problem {
  /** Later than any time and above any objective. */
  long NEVER = Long.MAX_VALUE / 4;

  /** Returns the instance, which has the ids and the user's units. */
  Instance instance();

  /** Returns what is minimised. */
  Objective objective();

  /** Returns the features in use, the objective included. */
  Set<Feature> features();

  /** Returns whether the feature is in use. */
  default boolean has(Feature feature) {
    return features().contains(feature);
  }

  /** Returns the number of jobs. A solver never sees a problem without any. */
  int jobCount();

  /** Returns the number of tasks. */
  int taskCount();

  /** Returns the number of resources, used or not. */
  int resourceCount();

  /** Returns the job's first task. Given {@link #jobCount}, returns {@link #taskCount}. */
  int firstTask(int job);

  /** Returns the job's last task. */
  default int lastTask(int job) {
    return firstTask(job + 1) - 1;
  }

  /** Returns the earliest start of the job's first task: at least 0. */
  default long release(int job) {
    return taskRelease(firstTask(job));
  }

  /** Returns the due date, or {@link #NEVER} if there is none or the objective ignores it. */
  long due(int job);

  /** Returns the earlier of the job's deadline and the horizon, or {@link #NEVER}. */
  long deadline(int job);

  /**
   * Returns the weight of the job's tardiness: at least 0, and 1 without {@link Feature#WEIGHTS}.
   */
  long weight(int job);

  /** Returns a new array of the jobs that end before this one starts, each once. */
  int[] predecessors(int job);

  /** Returns a new array of the jobs that start after this one ends, each once. */
  int[] successors(int job);

  /** Returns a new array of all jobs, each after its predecessors. */
  int[] topologicalOrder();

  /** Returns the task's job. */
  int jobOf(int task);

  /** Returns the task's length. */
  long duration(int task);

  /** Returns the latest of 0, the task's release and its job's. */
  long taskRelease(int task);

  /** Returns the task's fixed start, or {@link #NEVER} if it is free. */
  long pin(int task);

  /** Returns whether the task has a fixed start. */
  default boolean isPinned(int task) {
    return pin(task) != NEVER;
  }

  /**
   * Returns the task's first use; its others follow, up to the next task's first. Given {@link
   * #taskCount}, returns the number of uses. A demand that is always 0 is no use.
   */
  int firstUse(int task);

  /** Returns how many resources the task uses. */
  default int useCount(int task) {
    return firstUse(task + 1) - firstUse(task);
  }

  /** Returns the resource of a use. A task's uses are in ascending order of resource. */
  int resourceOf(int use);

  /** Returns the amount of a use, over time counted from the task's start. */
  Demand demand(int use);

  /**
   * Returns whether the use takes the whole of a {@linkplain #isMachine machine} throughout. Such a
   * task of length 0 cannot sit strictly inside another such use of that machine. Any other use
   * that is held for no time takes nothing.
   */
  boolean holdsMachine(int use);

  /** Returns the resource's capacity over time, in the same ticks as its demands. */
  Supply supply(int resource);

  /** Returns whether the resource's capacity is always 1 in the user's units. */
  boolean isMachine(int resource);

  /** Returns the time by which everything ends, or {@link #NEVER}. */
  long horizon();

  /**
   * Returns a time by which, if {@link #isTimeCapProven}, some best schedule ends if there is any
   * schedule. It is no later than the horizon, and otherwise far beyond any good schedule.
   */
  long timeCap();

  /**
   * Returns false if shifts that follow a zone's clock changes make {@link #timeCap} only a
   * generous estimate. A search that is cut short by it then proves nothing about later times.
   */
  boolean isTimeCapProven();

  /** Returns the objective of the schedule with these task starts, without checking it. */
  long objectiveOf(long[] starts);

  /** Returns a time or a length in the user's units. */
  BigDecimal toTime(long ticks);

  /** Returns an objective value in the user's units. */
  BigDecimal toObjective(long ticks);

  /** Returns an amount of a resource in the user's units. */
  BigDecimal toAmount(int resource, long ticks);

  /** Returns a point in time for a message: a date if the instance has a timeline, or a number. */
  String describeTime(long ticks);

  /** Returns a task for a message: {@code job "A"}, or {@code task "cut" of job "A"}. */
  String describeTask(int task);

  /** Returns the job's id. */
  default String jobId(int job) {
    return instance().jobs().get(job).id();
  }

  /** Returns the resource's id. */
  default String resourceId(int resource) {
    return instance().resources().get(resource).id();
  }
}
