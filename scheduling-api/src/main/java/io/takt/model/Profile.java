package io.takt.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An amount that changes in steps: a capacity from time 0, or a demand from its task's start. The
 * last step holds for ever, unless the profile repeats.
 *
 * <pre>{@code
 * Profile crew = Profile.builder().from(0, 3).from(8, 0).repeatEvery(24).build();
 * }</pre>
 */
public final class Profile {
  /** Most demands are small whole numbers, which the tasks of a large instance then share. */
  private static final ImmutableList<Profile> SMALL =
      IntStream.range(0, 32).mapToObj(n -> builder().from(0, n).build()).collect(toImmutableList());

  static final Profile ONE = SMALL.get(1);

  private final List<Step> steps;
  private final BigDecimal repeatsFrom;
  private final @Nullable BigDecimal period;

  private Profile(List<Step> steps, BigDecimal repeatsFrom, @Nullable BigDecimal period) {
    this.steps = steps;
    this.repeatsFrom = repeatsFrom;
    this.period = period;
  }

  /** Returns an amount that never changes. */
  public static Profile constant(Number amount) {
    BigDecimal value = Values.notNegative(amount, "the amount");
    boolean isSmall = value.scale() == 0 && value.longValue() < SMALL.size();
    return isSmall ? SMALL.get(value.intValue()) : builder().from(0, value).build();
  }

  /** Returns a builder without steps. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the steps in order. The first begins at 0, and neighbours differ in amount. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns whether the amount never changes. */
  public boolean isConstant() {
    return steps.size() == 1;
  }

  /** Returns the length of the part that repeats for ever, if there is one. */
  public Optional<BigDecimal> period() {
    return Optional.ofNullable(period);
  }

  /** Returns where the part that repeats begins, or 0 if there is none. */
  public BigDecimal repeatsFrom() {
    return repeatsFrom;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Profile that
            && steps.equals(that.steps)
            && Objects.equals(repeatsFrom, that.repeatsFrom)
            && Objects.equals(period, that.period));
  }

  @Override
  public int hashCode() {
    return 31 * steps.hashCode() + Objects.hashCode(period);
  }

  @Override
  public String toString() {
    return isConstant()
        ? steps.get(0).amount.toString()
        : steps + (period == null ? "" : " every " + period + " from " + repeatsFrom);
  }

  /** An amount, and the time from which it holds. */
  public static final class Step {
    private final BigDecimal from;
    private final BigDecimal amount;

    private Step(BigDecimal from, BigDecimal amount) {
      this.from = from;
      this.amount = amount;
    }

    /** Returns when the step begins. */
    public BigDecimal from() {
      return from;
    }

    /** Returns the amount. */
    public BigDecimal amount() {
      return amount;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Step that
          && from.compareTo(that.from) == 0
          && amount.compareTo(that.amount) == 0;
    }

    @Override
    public int hashCode() {
      return 31 * from.hashCode() + amount.hashCode();
    }

    @Override
    public String toString() {
      return amount + " from " + from;
    }
  }

  /** Collects steps in order of time. Bad values throw {@link InvalidInstanceException}. */
  public static final class Builder {
    private final List<Step> steps = new ArrayList<>();
    private BigDecimal lastFrom = BigDecimal.ZERO;
    private BigDecimal repeatsFrom = BigDecimal.ZERO;
    private @Nullable BigDecimal period;

    private Builder() {}

    /** Adds a step. The first begins at 0, and each other after the one before. */
    public Builder from(Number time, Number amount) {
      Step step =
          new Step(Values.exact(time, "a step's time"), Values.notNegative(amount, "the amount"));
      if (steps.isEmpty() && step.from.signum() != 0) {
        throw InvalidInstanceException.of(
            "the first step begins at " + step.from + "; add a step from 0");
      }
      if (!steps.isEmpty() && step.from.compareTo(lastFrom) <= 0) {
        throw InvalidInstanceException.of(
            "the step from %s follows the step from %s; list steps in order of time, each once"
                .formatted(step.from, lastFrom));
      }
      lastFrom = step.from;
      if (steps.isEmpty() || steps.get(steps.size() - 1).amount.compareTo(step.amount) != 0) {
        steps.add(step);
      }
      return this;
    }

    /** Repeats the whole profile for ever, with this period. Only a capacity may repeat. */
    public Builder repeatEvery(Number period) {
      return repeatEvery(period, 0);
    }

    /** Repeats for ever the part of this length that begins at {@code from}. */
    public Builder repeatEvery(Number period, Number from) {
      this.period = Values.notNegative(period, "the period");
      this.repeatsFrom = Values.notNegative(from, "the start of the repetition");
      return this;
    }

    /** Returns the profile. */
    public Profile build() {
      if (steps.isEmpty()) {
        throw InvalidInstanceException.of("there are no steps; add a step from 0");
      }
      if (period != null
          && (period.signum() == 0 || lastFrom.compareTo(repeatsFrom.add(period)) >= 0)) {
        throw InvalidInstanceException.of(
            "the period %s from %s ends no later than the step from %s begins; lengthen it"
                .formatted(period, repeatsFrom, lastFrom));
      }
      boolean repeats =
          period != null && steps.get(steps.size() - 1).from.compareTo(repeatsFrom) > 0;
      return repeats
          ? new Profile(List.copyOf(steps), repeatsFrom, period)
          : new Profile(List.copyOf(steps), BigDecimal.ZERO, null);
    }
  }
}
