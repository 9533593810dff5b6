package io.takt.tardiness;

import static java.util.Objects.requireNonNull;

import io.takt.tardiness.internal.core.Decimals;
import io.takt.tardiness.internal.linear.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * A linear inequality or equation in the releases, lengths and due dates of some jobs. It is
 * immutable. "A is at least as long as B" is {@code builder().length("A", 1).length("B",
 * -1).atLeast(0)}.
 */
public final class LinearConstraint {
  private final List<Term> terms;
  private final BigDecimal limit;
  private final boolean equation;

  /** The field is 0 for a release, 1 for a length and 2 for a due date. */
  private record Term(int field, String id, BigDecimal factor) {}

  private LinearConstraint(List<Term> terms, BigDecimal limit, boolean equation) {
    this.terms = List.copyOf(terms);
    this.limit = limit;
    this.equation = equation;
  }

  /** Starts a constraint whose left side is empty. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the constraint over all releases, then all lengths, then all due dates. */
  Row toRow(int jobCount, ToIntFunction<String> index) {
    Map<Integer, BigDecimal> factors = new LinkedHashMap<>();
    for (Term term : terms) {
      factors.merge(
          term.field * jobCount + index.applyAsInt(term.id), term.factor, BigDecimal::add);
    }
    return new Row(factors, limit, equation);
  }

  /** Adds up the left side. It is not safe to share between threads. */
  public static final class Builder {
    private final List<Term> terms = new ArrayList<>();

    private Builder() {}

    /** Adds a job's release times a factor. */
    public Builder release(String id, Number factor) {
      return add(0, id, factor);
    }

    /** Adds a job's length times a factor. */
    public Builder length(String id, Number factor) {
      return add(1, id, factor);
    }

    /** Adds a job's due date times a factor. */
    public Builder due(String id, Number factor) {
      return add(2, id, factor);
    }

    /** Returns the constraint that the sum is at most a limit. */
    public LinearConstraint atMost(Number limit) {
      return new LinearConstraint(terms, Decimals.of(limit, "the limit"), false);
    }

    /** Returns the constraint that the sum is at least a limit. */
    public LinearConstraint atLeast(Number limit) {
      List<Term> negated =
          terms.stream().map(term -> new Term(term.field, term.id, term.factor.negate())).toList();
      return new LinearConstraint(negated, Decimals.of(limit, "the limit").negate(), false);
    }

    /** Returns the constraint that the sum equals a value. */
    public LinearConstraint equalTo(Number value) {
      return new LinearConstraint(terms, Decimals.of(value, "the right side"), true);
    }

    private Builder add(int field, String id, Number factor) {
      String name = "the factor of job \"" + requireNonNull(id) + "\"";
      terms.add(new Term(field, id, Decimals.of(factor, name)));
      return this;
    }
  }
}
