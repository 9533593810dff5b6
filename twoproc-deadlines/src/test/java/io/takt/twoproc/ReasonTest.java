package io.takt.twoproc;

import static java.lang.Integer.parseInt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.takt.model.Objective;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks each sentence of each reason against the instance, as a planner would by hand. */
class ReasonTest {
  private static final Pattern JOB = Pattern.compile("\"J(\\d+)\"");
  private static final Pattern NUMBER = Pattern.compile("(?<![J\\d])-?\\d+");

  private final Multiset<String> kinds = HashMultiset.create();

  @Test
  void everyReasonIsAProof() {
    for (int seed = 0; seed < 2000; seed++) {
      Graph graph = new Graph(seed, 3, seed % 4 > 0);
      Optional<String> reason =
          TwoProcessors.plan(graph.instance(Objective.FEASIBILITY, true)).reason();
      reason.ifPresent(text -> check(graph, text));
    }
    for (String kind : List.of("one job", "window", "successor", "successors", "crowd")) {
      assertTrue(kinds.contains(kind), "no reason of the kind " + kind + " in " + kinds);
    }
  }

  /** Each pass accepts the steps whose dates are established; in the end all must be. */
  private void check(Graph graph, String reason) {
    List<String> steps = Splitter.on(". ").splitToList(reason);
    assertFalse(reason.endsWith("in the same way."), reason);
    int[] mustEnd = graph.deadline.clone();
    int proven = 0;
    for (int pass = 0; pass < steps.size(); pass++) {
      proven = 0;
      for (String step : steps) {
        proven += follows(graph, step, mustEnd) ? 1 : 0;
      }
    }
    assertEquals(steps.size(), proven, reason);
    assertTrue(steps.get(0).contains(", but "), reason);
  }

  private boolean follows(Graph graph, String step, int[] mustEnd) {
    List<Integer> jobs = JOB.matcher(step).results().map(m -> parseInt(m.group(1))).toList();
    List<Integer> numbers = NUMBER.matcher(step).results().map(m -> parseInt(m.group())).toList();
    if (!step.contains("because")) {
      kinds.add(jobs.size() == 1 ? "one job" : "window");
      int from = numbers.get(1);
      int by = numbers.get(2);
      assertEquals(jobs.size() == 1 ? graph.length : jobs.size(), numbers.get(0), step);
      assertTrue(jobs.stream().allMatch(job -> earliest(graph, job) >= from), step);
      assertTrue(jobs.size() > room(graph, from, by), step);
      assertTrue(jobs.size() == 1 || numbers.get(4) == room(graph, from, by), step);
      return jobs.stream().allMatch(job -> mustEnd[job] <= by);
    }
    int job = jobs.get(0);
    List<Integer> others = jobs.subList(1, jobs.size());
    boolean crowd = step.contains("each follows it");
    kinds.add(crowd ? "crowd" : others.size() == 1 ? "successor" : "successors");
    int by = numbers.get(crowd || others.size() > 1 ? 2 : 1);
    int from = crowd ? numbers.get(3) : Graph.NONE;
    assertTrue(others.size() > room(graph, from, by), step);
    for (int other : others) {
      assertTrue(
          other != job && (graph.precedes(job, other) || earliest(graph, other) >= from), step);
    }
    assertEquals(by - (others.size() + 1) / 2 * graph.length, numbers.get(0), step);
    if (others.stream().anyMatch(other -> mustEnd[other] > by)) {
      return false;
    }
    mustEnd[job] = Math.min(mustEnd[job], numbers.get(0));
    return true;
  }

  private static int room(Graph graph, int from, int by) {
    return 2 * Math.max(0, Math.floorDiv(by - from, graph.length));
  }

  private static int earliest(Graph graph, int job) {
    return IntStream.range(0, graph.jobs)
        .filter(other -> other == job || graph.precedes(other, job))
        .map(other -> graph.release[other])
        .max()
        .orElseThrow();
  }
}
