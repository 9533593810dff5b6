package io.takt.internal.ticks;

import static com.google.common.math.LongMath.saturatedAdd;
import static com.google.common.math.LongMath.saturatedMultiply;
import static io.takt.internal.text.Words.quote;

import io.takt.internal.text.Words;
import io.takt.model.Instance;
import io.takt.model.InvalidInstanceException;
import io.takt.model.Job;
import io.takt.model.Objective;
import io.takt.model.Task;
import io.takt.spi.Demand;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.Supply;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An instance in flat arrays of ticks. Making one validates the instance. */
public final class TickProblem implements Problem {
  private final Instance instance;
  private final Scales scales;
  private final Precedence precedence;
  private final Uses uses;
  private final long horizon;
  private final int[] firstTask;
  private final long[] due;
  private final long[] deadline;
  private final long[] weight;
  private final int[] jobOf;
  private final long[] duration;
  private final long[] release;
  private final long[] pin;
  private final Supply[] supply;
  private final boolean[] peaksAtOne;
  private final Set<Feature> features;
  private final TimeCap cap;

  private TickProblem(Instance instance, Collection<BigDecimal> moreTimes) {
    this.instance = instance;
    List<Job> jobs = instance.jobs();
    scales = new Scales(instance, moreTimes);
    moreTimes.forEach(this::ticks);
    precedence = new Precedence(jobs);
    horizon = ticksOrNever(instance.horizon());
    firstTask = new int[jobs.size() + 1];
    for (int job = 0; job < jobs.size(); job++) {
      firstTask[job + 1] = firstTask[job] + jobs.get(job).tasks().size();
    }
    int tasks = firstTask[jobs.size()];
    due = new long[jobs.size()];
    deadline = new long[jobs.size()];
    weight = new long[jobs.size()];
    jobOf = new int[tasks];
    duration = new long[tasks];
    release = new long[tasks];
    pin = new long[tasks];
    for (int job = 0; job < jobs.size(); job++) {
      read(job, jobs.get(job));
    }
    uses = new Uses(instance, scales, tasks);
    supply = new Supply[instance.resources().size()];
    Arrays.setAll(supply, scales::supply);
    peaksAtOne = new boolean[supply.length];
    for (int resource = 0; resource < supply.length; resource++) {
      BigDecimal peak = toAmount(resource, supply[resource].peak());
      peaksAtOne[resource] = peak.compareTo(BigDecimal.ONE) == 0;
    }
    features = Features.of(this);
    cap = TimeCap.of(this);
    Validation.check(this, cap);
  }

  /**
   * Converts an instance, on a grid fine enough for some further times as well.
   *
   * @throws InvalidInstanceException if the instance is not valid
   */
  public static TickProblem of(Instance instance, Collection<BigDecimal> moreTimes) {
    try {
      return new TickProblem(instance, moreTimes);
    } catch (ArithmeticException | DateTimeException e) {
      throw Validation.tooLarge("the numbers");
    }
  }

  /** Returns whether a time is one that sums cannot overflow with. */
  public static boolean isInRange(long ticks) {
    return ticks >= -Validation.LIMIT && ticks <= Validation.LIMIT;
  }

  /** Returns the instance on a grid that holds these times: its own, if that does. */
  public static Problem holding(Instance instance, Collection<BigDecimal> times) {
    Problem own = instance.problem();
    return times.stream().allMatch(time -> own.toTime(floorTicks(own, time)).compareTo(time) == 0)
        ? own
        : of(instance, times);
  }

  /** Returns the last tick that is not after a time, kept within the range of valid times. */
  public static long floorTicks(Problem problem, BigDecimal time) {
    BigDecimal limit = BigDecimal.valueOf(Validation.LIMIT);
    BigDecimal ticks = time.divide(problem.toTime(1), 0, RoundingMode.FLOOR);
    return ticks.min(limit).max(limit.negate()).longValue();
  }

  private void read(int index, Job job) {
    try {
      due[index] = scales.countsDueDates() ? ticksOrNever(job.due()) : NEVER;
      deadline[index] = Math.min(horizon, ticksOrNever(job.deadline()));
      weight[index] = scales.countsWeightOf(job) ? scales.weights.toTicks(job.weight()) : 1;
      int task = firstTask[index];
      for (Task described : job.tasks()) {
        BigDecimal earliest = described.release().orElse(BigDecimal.ZERO).max(BigDecimal.ZERO);
        jobOf[task] = index;
        duration[task] = ticks(described.duration());
        release[task] = ticks(earliest.max(job.release()));
        pin[task++] = ticksOrNever(described.pinnedStart());
      }
    } catch (InvalidInstanceException e) {
      throw InvalidInstanceException.inJob(job.id(), e.getMessage());
    }
  }

  private long ticksOrNever(Optional<BigDecimal> time) {
    return time.isPresent() ? ticks(time.get()) : NEVER;
  }

  private long ticks(BigDecimal time) {
    long ticks = scales.times.toTicks(time);
    if (!isInRange(ticks)) {
      throw Validation.tooLarge("times such as " + time);
    }
    return ticks;
  }

  boolean hasPrecedence() {
    return !precedence.isEmpty();
  }

  /** Returns whether the resource is a machine, or one with closed periods. */
  boolean peaksAtOne(int resource) {
    return peaksAtOne[resource];
  }

  @Override
  public Instance instance() {
    return instance;
  }

  @Override
  public Objective objective() {
    return instance.objective();
  }

  @Override
  public Set<Feature> features() {
    return features;
  }

  @Override
  public int jobCount() {
    return due.length;
  }

  @Override
  public int taskCount() {
    return duration.length;
  }

  @Override
  public int resourceCount() {
    return supply.length;
  }

  @Override
  public int firstTask(int job) {
    return firstTask[job];
  }

  @Override
  public long due(int job) {
    return due[job];
  }

  @Override
  public long deadline(int job) {
    return deadline[job];
  }

  @Override
  public long weight(int job) {
    return weight[job];
  }

  @Override
  public int[] predecessors(int job) {
    return precedence.predecessors(job);
  }

  @Override
  public int[] successors(int job) {
    return precedence.successors(job);
  }

  @Override
  public int[] topologicalOrder() {
    return precedence.order();
  }

  @Override
  public int jobOf(int task) {
    return jobOf[task];
  }

  @Override
  public long duration(int task) {
    return duration[task];
  }

  @Override
  public long taskRelease(int task) {
    return release[task];
  }

  @Override
  public long pin(int task) {
    return pin[task];
  }

  @Override
  public int firstUse(int task) {
    return uses.first[task];
  }

  @Override
  public int resourceOf(int use) {
    return uses.resource[use];
  }

  @Override
  public Demand demand(int use) {
    return uses.demand[use];
  }

  @Override
  public boolean holdsMachine(int use) {
    int resource = uses.resource[use];
    Steps demand = uses.demand[use];
    return isMachine(resource)
        && demand.stepCount() == 1
        && demand.peak() == supply[resource].peak();
  }

  @Override
  public Supply supply(int resource) {
    return supply[resource];
  }

  @Override
  public boolean isMachine(int resource) {
    return peaksAtOne[resource] && supply[resource].isConstant();
  }

  @Override
  public long horizon() {
    return horizon;
  }

  @Override
  public long timeCap() {
    return Math.min(horizon, cap.value());
  }

  @Override
  public boolean isTimeCapProven() {
    return cap.proven() || horizon <= cap.value();
  }

  @Override
  public long objectiveOf(long[] starts) {
    Objective objective = objective();
    long value = objective == Objective.MAX_LATENESS && jobCount() > 0 ? -NEVER : 0;
    for (int job = 0; job < jobCount(); job++) {
      int last = firstTask[job + 1] - 1;
      long end = starts[last] + duration[last];
      if (objective == Objective.MAKESPAN) {
        value = Math.max(value, end);
      } else if (due[job] != NEVER) {
        value =
            objective == Objective.MAX_LATENESS
                ? Math.max(value, end - due[job])
                : saturatedAdd(value, saturatedMultiply(weight[job], Math.max(0, end - due[job])));
      }
    }
    return value;
  }

  @Override
  public BigDecimal toTime(long ticks) {
    return scales.times.toValue(ticks);
  }

  @Override
  public BigDecimal toObjective(long ticks) {
    return objective() == Objective.TOTAL_TARDINESS
        ? Grid.plain(toTime(ticks).multiply(scales.weights.toValue(1)))
        : toTime(ticks);
  }

  @Override
  public BigDecimal toAmount(int resource, long ticks) {
    return scales.amounts.get(resource).toValue(ticks);
  }

  @Override
  public String describeTime(long ticks) {
    BigDecimal time = toTime(ticks);
    return instance
        .timeline()
        .filter(timeline -> Validation.isDate(timeline, time))
        .map(timeline -> Words.date(timeline.dateOf(time)))
        .orElseGet(() -> Words.number(time));
  }

  @Override
  public String describeTask(int task) {
    Job job = instance.jobs().get(jobOf[task]);
    String name = "job " + quote(job.id());
    return job.tasks().size() == 1
        ? name
        : "task " + quote(job.tasks().get(task - firstTask[jobOf[task]]).id()) + " of " + name;
  }
}
