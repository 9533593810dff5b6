package io.takt.tardiness;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import io.takt.spi.Problem;
import io.takt.tardiness.internal.core.Jobs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Translates between the caller's ids and decimals and the algorithms' indexes and ticks. */
final class Ticks {
  /** The largest cost, which leaves room to add a few up. */
  private static final BigDecimal MAX_COST = BigDecimal.valueOf(Problem.NEVER / 8);

  private final List<String> ids;
  private final boolean weighted;
  private final int timeScale;
  private final int weightScale;

  /** Numbers the jobs as the first version lists them, with a tick that suits all versions. */
  Ticks(boolean weighted, int spareDigits, OneMachine... versions) {
    this.ids = versions[0].ids();
    this.weighted = weighted;
    int scale = 0;
    for (OneMachine version : versions) {
      requireSameJobs(version.ids(), "the two instances");
      for (String id : ids) {
        int ofJob = Math.max(version.release(id).scale(), version.length(id).scale());
        scale = Math.max(scale, Math.max(ofJob, version.due(id).scale()));
      }
    }
    this.timeScale = scale + spareDigits;
    this.weightScale =
        weighted ? ids.stream().mapToInt(id -> versions[0].weight(id).scale()).max().orElse(0) : 0;
  }

  /** Returns a version in ticks; without weights, each job has weight 1. */
  Jobs jobs(OneMachine version) {
    Function<String, BigDecimal> weight = weighted ? version::weight : id -> BigDecimal.ONE;
    BigDecimal span =
        largest(version::release).add(sum(version::length)).add(largest(version::due));
    BigDecimal weights = sum(weight).movePointRight(weightScale).max(BigDecimal.ONE);
    checkArgument(
        span.movePointRight(timeScale).max(BigDecimal.ONE).multiply(weights).compareTo(MAX_COST)
            <= 0,
        "times up to %s with %s decimal places could overflow the cost; use a coarser unit",
        span.toPlainString(),
        timeScale);
    return new Jobs(
        whole(version::release, timeScale),
        whole(version::length, timeScale),
        whole(version::due, timeScale),
        whole(weight, weightScale),
        Jobs.filled(ids.size(), Jobs.NO_DEADLINE));
  }

  /** Returns the original jobs with the given times. */
  OneMachine withTimes(OneMachine original, Jobs times) {
    OneMachine.Builder builder = OneMachine.builder();
    for (int job = 0; job < times.count; job++) {
      builder.job(
          ids.get(job),
          BigDecimal.valueOf(times.release[job], timeScale),
          BigDecimal.valueOf(times.length[job], timeScale),
          BigDecimal.valueOf(times.due[job], timeScale),
          original.weight(ids.get(job)));
    }
    return builder.build();
  }

  /** Returns the length of a tick. */
  BigDecimal tick() {
    return BigDecimal.valueOf(1, timeScale);
  }

  BigDecimal cost(long ticks) {
    return BigDecimal.valueOf(ticks, timeScale + weightScale);
  }

  List<String> ids(int[] order) {
    return Arrays.stream(order).mapToObj(ids::get).toList();
  }

  int[] indexes(List<String> order) {
    requireSameJobs(order, "the order and the instance");
    Map<String, Integer> index = new HashMap<>();
    ids.forEach(id -> index.put(id, index.size()));
    return order.stream().mapToInt(id -> index.getOrDefault(id, -1)).toArray();
  }

  private void requireSameJobs(List<String> others, String what) {
    Set<String> distinct = Set.copyOf(others);
    checkArgument(distinct.size() == others.size(), "the order lists a job twice");
    List<String> unmatched =
        Sets.symmetricDifference(Set.copyOf(ids), distinct).stream().sorted().limit(3).toList();
    checkArgument(
        unmatched.isEmpty(), "%s must have the same jobs, but only one has %s", what, unmatched);
  }

  private long[] whole(Function<String, BigDecimal> value, int scale) {
    return values(value).mapToLong(one -> one.movePointRight(scale).longValueExact()).toArray();
  }

  private BigDecimal sum(Function<String, BigDecimal> value) {
    return values(value).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal largest(Function<String, BigDecimal> value) {
    return values(value).map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private Stream<BigDecimal> values(Function<String, BigDecimal> value) {
    return ids.stream().map(value);
  }
}
