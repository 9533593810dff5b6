package io.takt.model;

import static io.takt.internal.text.Words.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import io.takt.internal.text.Words;
import io.takt.internal.ticks.TickProblem;
import io.takt.spi.Problem;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Jobs, resources and an objective: everything that a solve is about. It is valid once built.
 *
 * <pre>{@code
 * Instance plant =
 *     Instance.builder()
 *         .objective(Objective.TOTAL_TARDINESS)
 *         .machines("saw", "press")
 *         .job("A", job -> job.due(10).task("cut", 3, "saw").task("form", 4.5, "press"))
 *         .job("B", job -> job.due(12).after("A").task("cut", 2, "saw"))
 *         .build();
 * }</pre>
 *
 * <p>Numbers are exact decimals of up to six places, in any unit that the caller likes.
 */
public final class Instance {
  private final @Nullable String name;
  private final Objective objective;
  private final @Nullable BigDecimal horizon;
  private final boolean blocking;
  private final boolean permutation;
  private final @Nullable Timeline timeline;
  private final ImmutableMap<String, Resource> resources;
  private final ImmutableMap<String, Job> jobs;
  private final Problem problem;

  private Instance(Builder builder) {
    name = builder.name;
    objective = builder.objective;
    horizon = builder.horizon;
    blocking = builder.blocking;
    permutation = builder.permutation;
    timeline = builder.timeline;
    resources = ImmutableMap.copyOf(builder.resources);
    jobs = ImmutableMap.copyOf(builder.jobs);
    problem = TickProblem.of(this, List.of());
  }

  /** Returns a builder without jobs or resources, whose objective is the makespan. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds this instance, for making a changed one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.name = name;
    builder.objective = objective;
    builder.horizon = horizon;
    builder.blocking = blocking;
    builder.permutation = permutation;
    builder.timeline = timeline;
    builder.resources.putAll(resources);
    builder.jobs.putAll(jobs);
    return builder;
  }

  /** Returns the name, if it has one. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** Returns what is minimised. */
  public Objective objective() {
    return objective;
  }

  /** Returns the time by which everything ends, if there is one. */
  public Optional<BigDecimal> horizon() {
    return Optional.ofNullable(horizon);
  }

  /** Returns whether a job holds a task's resources until its next task starts. */
  public boolean isBlocking() {
    return blocking;
  }

  /** Returns whether all jobs pass every machine in the same order. */
  public boolean isPermutation() {
    return permutation;
  }

  /** Returns what ties times to dates, if anything does. */
  public Optional<Timeline> timeline() {
    return Optional.ofNullable(timeline);
  }

  /** Returns the resources in the order in which they were added. */
  public List<Resource> resources() {
    return resources.values().asList();
  }

  /** Returns the resource with this id, if there is one. */
  public Optional<Resource> resource(String id) {
    return Optional.ofNullable(resources.get(id));
  }

  /** Returns the jobs in the order in which they were added. */
  public List<Job> jobs() {
    return jobs.values().asList();
  }

  /** Returns the job with this id, if there is one. */
  public Optional<Job> job(String id) {
    return Optional.ofNullable(jobs.get(id));
  }

  /** Returns the number of tasks in all jobs. */
  public int taskCount() {
    return problem.taskCount();
  }

  /** Returns the instance as solvers see it, in indexes and ticks. Other callers do not need it. */
  public Problem problem() {
    return problem;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && Objects.equals(name, that.name)
        && objective == that.objective
        && Objects.equals(horizon, that.horizon)
        && blocking == that.blocking
        && permutation == that.permutation
        && Objects.equals(timeline, that.timeline)
        && resources().equals(that.resources())
        && jobs().equals(that.jobs());
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, objective, resources(), jobs());
  }

  @Override
  public String toString() {
    return "Instance of " + Words.count(jobs.size(), "job") + (name == null ? "" : ": " + name);
  }

  /**
   * Collects an instance. Jobs and resources may come in any order, but a timeline comes before the
   * first date. A bad value throws {@link InvalidInstanceException} at once, and a bad reference
   * from {@link #build}. It is not safe to share between threads.
   */
  public static final class Builder {
    private final Map<String, Resource> resources = new LinkedHashMap<>();
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private @Nullable String name;
    private Objective objective = Objective.MAKESPAN;
    private @Nullable BigDecimal horizon;
    private boolean blocking;
    private boolean permutation;
    private @Nullable Timeline timeline;

    private Builder() {}

    /** Sets the name that reports show. */
    public Builder name(String name) {
      this.name = requireNonNull(name);
      return this;
    }

    /** Sets what is minimised. */
    public Builder objective(Objective objective) {
      this.objective = requireNonNull(objective);
      return this;
    }

    /** Makes everything end by this time. */
    public Builder horizon(Number time) {
      horizon = Values.notNegative(time, "horizon");
      return this;
    }

    /** Makes everything end by this {@linkplain Timeline date}. */
    public Builder horizon(Temporal date) {
      return horizon(Values.forDates(timeline, "the horizon").timeOf(date));
    }

    /** Takes the horizon away. */
    public Builder noHorizon() {
      horizon = null;
      return this;
    }

    /**
     * Sets whether a job holds a task's resources until its next task starts. If all jobs share one
     * route of machines, they then cannot overtake.
     */
    public Builder blocking(boolean blocking) {
      this.blocking = blocking;
      return this;
    }

    /** Sets whether all jobs, which must share one route, pass every machine in the same order. */
    public Builder permutation(boolean permutation) {
      this.permutation = permutation;
      return this;
    }

    /** Ties times to dates. Times that the builder already holds keep their numbers. */
    public Builder timeline(Timeline timeline) {
      this.timeline = requireNonNull(timeline);
      return this;
    }

    /** Adds resources whose capacity is always 1. */
    public Builder machines(String... ids) {
      for (String id : ids) {
        resource(Resource.machine(id));
      }
      return this;
    }

    /** Adds a resource with a constant capacity. */
    public Builder resource(String id, Number capacity) {
      return resource(Resource.of(id, capacity));
    }

    /** Adds any resource. */
    public Builder resource(Resource resource) {
      if (resources.putIfAbsent(resource.id(), resource) != null) {
        throw InvalidInstanceException.inResource(
            resource.id(), "the id is used twice; rename one");
      }
      return this;
    }

    /** Replaces a resource, in its place, by a changed one with the same id. */
    public Builder editResource(String id, UnaryOperator<Resource> change) {
      Resource changed = change.apply(existing(resources, id, "resource"));
      if (!changed.id().equals(id)) {
        throw InvalidInstanceException.inResource(id, "cannot become " + quote(changed.id()));
      }
      resources.put(id, changed);
      return this;
    }

    /** Adds a job. */
    public Builder job(String id, Consumer<Job.Builder> description) {
      return job(describe(id, new Job.Builder(id, timeline), description));
    }

    /** Adds a job of another instance. Its times keep their numbers. */
    public Builder job(Job job) {
      if (jobs.putIfAbsent(job.id(), job) != null) {
        throw InvalidInstanceException.inJob(job.id(), "the id is used twice; rename one");
      }
      return this;
    }

    /** Changes a job, in its place. */
    public Builder editJob(String id, Consumer<Job.Builder> change) {
      jobs.put(id, describe(id, existing(jobs, id, "job").toBuilder(timeline), change));
      return this;
    }

    /** Removes a job. Those that came after it no longer wait for it. */
    public Builder removeJob(String id) {
      existing(jobs, id, "job");
      jobs.remove(id);
      jobs.replaceAll((key, job) -> job.after().contains(id) ? job.notAfter(id) : job);
      return this;
    }

    /**
     * Returns the instance.
     *
     * @throws InvalidInstanceException for an unknown reference, a precedence cycle, or values so
     *     large that sums of them could overflow
     */
    public Instance build() {
      return new Instance(this);
    }

    private static Job describe(String id, Job.Builder job, Consumer<Job.Builder> description) {
      try {
        description.accept(job);
        return job.build();
      } catch (InvalidInstanceException e) {
        throw InvalidInstanceException.inJob(id, e.getMessage());
      }
    }

    private static <T> T existing(Map<String, T> all, String id, String kind) {
      T found = all.get(id);
      if (found == null) {
        throw InvalidInstanceException.of(Words.unknown(kind, id, all.keySet()));
      }
      return found;
    }
  }
}
