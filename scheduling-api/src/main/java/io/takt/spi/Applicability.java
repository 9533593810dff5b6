package io.takt.spi;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether a solver applies to a problem: if so, as what, and if not, why not.
 *
 * <p>The scheduler runs the {@linkplain Kind#QUICK quick} solvers first, one after another, closest
 * fit first. Then the closest searches run together with every exact solver that fits at least as
 * closely. When all of those have returned and a gap remains, the next closest follow.
 */
public final class Applicability {
  /** How a solver spends its time. */
  public enum Kind {
    /** Ends by itself in a small part of a usual time limit. */
    QUICK,
    /** Works towards a proof, and may take long. */
    EXACT,
    /** Improves schedules for as long as it is let. */
    SEARCH
  }

  /** How much of the problem's structure a solver exploits, from least to most. */
  public enum Fit {
    /** The solver takes nearly anything. */
    GENERAL,
    /** The problem is a special case of the solver's, as a flow shop is of a job shop. */
    BROAD,
    /** The solver was made for this problem. */
    CLOSE
  }

  private final @Nullable Kind kind;
  private final Fit fit;
  private final String text;
  private final @Nullable String note;

  private Applicability(@Nullable Kind kind, Fit fit, String text, @Nullable String note) {
    this.kind = kind;
    this.fit = requireNonNull(fit);
    this.text = requireNonNull(text);
    this.note = note;
  }

  /** Refuses, with a reason such as "needs two machines, not 5". */
  public static Applicability no(String reason) {
    return new Applicability(null, Fit.GENERAL, reason, null);
  }

  /** Accepts as a quick solver, naming the problem, such as "two-machine flow shop". */
  public static Applicability quick(String problem, Fit fit) {
    return new Applicability(Kind.QUICK, fit, problem, null);
  }

  /** Accepts as an exact solver, naming the problem. */
  public static Applicability exact(String problem, Fit fit) {
    return new Applicability(Kind.EXACT, fit, problem, null);
  }

  /** Accepts as a search, naming the problem. */
  public static Applicability search(String problem, Fit fit) {
    return new Applicability(Kind.SEARCH, fit, problem, null);
  }

  /** Returns a copy with a remark for people, such as the size of the state space. */
  public Applicability withNote(String note) {
    return new Applicability(kind, fit, text, requireNonNull(note));
  }

  /** Returns whether the solver applies. */
  public boolean applies() {
    return kind != null;
  }

  /** Returns the problem recognised if the solver applies, and otherwise the reason. */
  public String text() {
    return text;
  }

  /** Returns the remark, if there is one. */
  public Optional<String> note() {
    return Optional.ofNullable(note);
  }

  /**
   * Returns how the solver spends its time.
   *
   * @throws IllegalStateException if it does not apply
   */
  public Kind kind() {
    checkState(applies(), "the solver does not apply: %s", text);
    return requireNonNull(kind);
  }

  /**
   * Returns how closely the solver fits.
   *
   * @throws IllegalStateException if it does not apply
   */
  public Fit fit() {
    checkState(applies(), "the solver does not apply: %s", text);
    return fit;
  }

  @Override
  public String toString() {
    return note == null ? text : text + " (" + note + ")";
  }
}
