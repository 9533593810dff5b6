package io.takt.check;

import io.takt.internal.check.Breach;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One way in which a schedule breaks the rules of an instance. */
public final class Violation {
  /** Which rule is broken. Later releases may add constants. */
  public enum Kind {
    /** The schedule lacks a task of the instance. */
    MISSING_TASK,
    /** The schedule has a task that the instance lacks. */
    UNKNOWN_TASK,
    /** The schedule lists a task more than once. */
    DUPLICATE_TASK,
    /** A task's end is not its start plus its duration. */
    WRONG_DURATION,
    /** A task starts before its release, or before time 0. */
    RELEASE,
    /** A task does not start where it is pinned. */
    PIN,
    /** A task starts before the previous task of its job ends. */
    TASK_ORDER,
    /** A job starts before a job that it comes after ends. */
    PRECEDENCE,
    /** A job ends after its deadline. */
    DEADLINE,
    /** A job ends after the horizon. */
    HORIZON,
    /** A resource is asked for more than it has. */
    CAPACITY,
    /** A job overtakes another where all must keep one order. */
    OVERTAKING;

    /** Returns the name in files, such as {@code missing-task}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Breach breach;

  Violation(Breach breach) {
    this.breach = breach;
  }

  /** Returns which rule is broken. */
  public Kind kind() {
    return breach.kind();
  }

  /** Returns a sentence that names the jobs, the resource and the time. */
  public String message() {
    return breach.message();
  }

  /** Returns the ids of the jobs involved: of an overload, the first hundred. */
  public List<String> jobIds() {
    return breach.jobIds();
  }

  /** Returns the resource involved, if one is. */
  public Optional<String> resourceId() {
    return Optional.ofNullable(breach.resourceId());
  }

  /** Returns when it happens, if it happens at a time. */
  public Optional<BigDecimal> time() {
    return Optional.ofNullable(breach.time());
  }

  @Override
  public String toString() {
    return kind().id() + ": " + message();
  }
}
