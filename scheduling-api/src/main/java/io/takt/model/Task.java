package io.takt.model;

import static io.takt.internal.text.Words.quote;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Job}. It runs without interruption. */
public final class Task {
  private final String id;
  private final BigDecimal duration;
  private final ImmutableMap<String, Profile> uses;
  private final @Nullable BigDecimal release;
  private final @Nullable BigDecimal pinnedStart;

  private Task(Builder builder, BigDecimal duration) {
    this.id = builder.id;
    this.duration = duration;
    this.uses = ImmutableMap.copyOf(builder.uses);
    this.release = builder.release;
    this.pinnedStart = builder.pinnedStart;
  }

  /** Returns the id, which is unique within the job. */
  public String id() {
    return id;
  }

  /** Returns the length. */
  public BigDecimal duration() {
    return duration;
  }

  /** Returns what it takes of each resource, by the resource's id. */
  public Map<String, Profile> uses() {
    return uses;
  }

  /** Returns the time before which it does not start, if it has one besides its job's. */
  public Optional<BigDecimal> release() {
    return Optional.ofNullable(release);
  }

  /** Returns its fixed start, if it has one. */
  public Optional<BigDecimal> pinnedStart() {
    return Optional.ofNullable(pinnedStart);
  }

  Builder toBuilder(@Nullable Timeline timeline) {
    Builder builder = new Builder(id, timeline);
    builder.duration = duration;
    builder.uses.putAll(uses);
    builder.release = release;
    builder.pinnedStart = pinnedStart;
    return builder;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Task that
        && id.equals(that.id)
        && duration.compareTo(that.duration) == 0
        && uses.equals(that.uses)
        && Objects.equals(release, that.release)
        && Objects.equals(pinnedStart, that.pinnedStart);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, duration, uses, release, pinnedStart);
  }

  @Override
  public String toString() {
    return "Task " + id;
  }

  /** Describes a task, within {@link Job.Builder#task(String, java.util.function.Consumer)}. */
  public static final class Builder {
    private final String id;
    private final @Nullable Timeline timeline;
    private final Map<String, Profile> uses = new LinkedHashMap<>(2);
    private @Nullable BigDecimal duration;
    private @Nullable BigDecimal release;
    private @Nullable BigDecimal pinnedStart;

    Builder(String id, @Nullable Timeline timeline) {
      this.id = Values.id(id, "task");
      this.timeline = timeline;
    }

    /** Sets the length, which every task needs. It may be 0. */
    public Builder duration(Number duration) {
      this.duration = Values.notNegative(duration, "duration");
      return this;
    }

    /** Sets the length in real time. */
    public Builder duration(Duration duration) {
      return duration(Values.forDates(timeline, "the duration").lengthOf(duration));
    }

    /** Takes an amount of 1 from a resource: the whole of a machine. */
    public Builder uses(String resource) {
      return uses(resource, Profile.ONE);
    }

    /** Takes a constant amount from a resource. */
    public Builder uses(String resource, Number amount) {
      return uses(resource, Profile.constant(amount));
    }

    /** Takes an amount that changes as the task goes on, in place of any given before. */
    public Builder uses(String resource, Profile amount) {
      if (amount.period().isPresent()) {
        throw InvalidInstanceException.of(
            "the demand for " + quote(resource) + " repeats; write out its steps");
      }
      uses.put(Values.id(resource, "resource"), amount);
      return this;
    }

    /** Starts no earlier than this. */
    public Builder release(Number time) {
      release = Values.exact(time, "release");
      return this;
    }

    /** Starts no earlier than this {@linkplain Timeline date}. */
    public Builder release(Temporal date) {
      return release(Values.forDates(timeline, "the release").timeOf(date));
    }

    /** Starts exactly then. */
    public Builder pinnedStart(Number time) {
      BigDecimal value = Values.exact(time, "start");
      if (value.signum() < 0) {
        throw InvalidInstanceException.of(
            "start " + value + " is before time 0; begin the instance earlier");
      }
      pinnedStart = value;
      return this;
    }

    /** Starts exactly at this {@linkplain Timeline date}. */
    public Builder pinnedStart(Temporal date) {
      return pinnedStart(Values.forDates(timeline, "the start").timeOf(date));
    }

    /** Lets the task start at any time. */
    public Builder unpinned() {
      pinnedStart = null;
      return this;
    }

    Task build() {
      if (duration == null) {
        throw InvalidInstanceException.of("has no duration; give one, which may be 0");
      }
      return new Task(this, duration);
    }
  }
}
