package io.takt.internal.run;

import static java.util.Comparator.comparing;
import static java.util.Comparator.reverseOrder;

import io.takt.spi.Applicability;
import io.takt.spi.Applicability.Fit;
import io.takt.spi.Applicability.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Decides, from what each solver says of a problem, which run and when. It names no family. */
public final class Routing {
  /** What one solver says of the problem. */
  public record Answer(Registered solver, Applicability applicability) {
    Fit fit() {
      return applicability.fit();
    }

    Kind kind() {
      return applicability.kind();
    }
  }

  private static final Comparator<Answer> CLOSEST_FIRST =
      comparing(Answer::fit, reverseOrder()).thenComparing(Answer::kind);

  private final List<Answer> answers;
  private final List<Answer> waiting = new ArrayList<>();

  /** Takes the answers in the order that settles ties. */
  public Routing(List<Answer> answers) {
    this.answers = answers;
    answers.stream().filter(answer -> answer.applicability().applies()).forEach(waiting::add);
    waiting.sort(CLOSEST_FIRST);
  }

  /** Returns the problem as the closest solver names it. */
  public Optional<String> problem() {
    return answers.stream()
        .filter(answer -> answer.applicability().applies())
        .min(CLOSEST_FIRST)
        .map(answer -> answer.applicability().text());
  }

  /** Removes and returns the solvers that run together next: none, once all have had their turn. */
  List<Answer> next() {
    List<Answer> group =
        waiting.stream().filter(answer -> answer.kind() == Kind.QUICK).limit(1).toList();
    if (group.isEmpty() && !waiting.isEmpty()) {
      Fit least =
          waiting.stream()
              .filter(answer -> answer.kind() == Kind.SEARCH)
              .findFirst()
              .orElse(waiting.get(0))
              .fit();
      // Searches come first, since theirs is usually the first schedule.
      group =
          waiting.stream()
              .filter(answer -> answer.fit().compareTo(least) >= 0)
              .sorted(comparing(Answer::kind, reverseOrder()))
              .toList();
    }
    waiting.removeAll(group);
    return group;
  }

  /** Gives a solver another turn. */
  void again(Answer answer) {
    waiting.add(answer);
    waiting.sort(CLOSEST_FIRST);
  }

  /** Says what each solver lacks. */
  String whyNoneApplies() {
    if (answers.isEmpty()) {
      return "No solver is installed. Add a family module, such as resource-dp, or a plug-in.";
    }
    StringBuilder text = new StringBuilder("No solver applies to this instance.");
    for (Answer answer : answers) {
      text.append("\n  ").append(answer.solver().id()).append(": ").append(answer.applicability());
    }
    return text.toString();
  }
}
