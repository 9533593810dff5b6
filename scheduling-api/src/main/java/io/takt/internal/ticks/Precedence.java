package io.takt.internal.ticks;

import static io.takt.internal.text.Words.quote;

import com.google.common.collect.Maps;
import io.takt.internal.text.Words;
import io.takt.model.InvalidInstanceException;
import io.takt.model.Job;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The order among jobs, as packed adjacency lists. It refuses unknown jobs and cycles. */
final class Precedence {
  private static final int[] NONE = {};

  /** A longer cycle is printed only in part. */
  private static final int CYCLE_SHOWN = 50;

  private final int[] firstPredecessor;
  private final int[] predecessors;
  private final int[] firstSuccessor;
  private final int[] successors;
  private final int[] order;

  Precedence(List<Job> jobs) {
    int count = jobs.size();
    firstPredecessor = new int[count + 1];
    for (int job = 0; job < count; job++) {
      firstPredecessor[job + 1] = firstPredecessor[job] + jobs.get(job).after().size();
    }
    predecessors = resolve(jobs, firstPredecessor[count]);
    firstSuccessor = new int[count + 1];
    for (int before : predecessors) {
      firstSuccessor[before + 1]++;
    }
    for (int job = 0; job < count; job++) {
      firstSuccessor[job + 1] += firstSuccessor[job];
    }
    successors = new int[predecessors.length];
    int[] next = firstSuccessor.clone();
    for (int job = 0; job < count; job++) {
      for (int arc = firstPredecessor[job]; arc < firstPredecessor[job + 1]; arc++) {
        successors[next[predecessors[arc]]++] = job;
      }
    }
    order = sort(jobs);
  }

  boolean isEmpty() {
    return predecessors.length == 0;
  }

  int[] predecessors(int job) {
    return slice(predecessors, firstPredecessor, job);
  }

  int[] successors(int job) {
    return slice(successors, firstSuccessor, job);
  }

  int[] order() {
    return order.clone();
  }

  private static int[] slice(int[] all, int[] first, int job) {
    return first[job] == first[job + 1]
        ? NONE
        : Arrays.copyOfRange(all, first[job], first[job + 1]);
  }

  private static int[] resolve(List<Job> jobs, int arcs) {
    if (arcs == 0) {
      return NONE;
    }
    Map<String, Integer> index = Maps.newHashMapWithExpectedSize(jobs.size());
    jobs.forEach(job -> index.put(job.id(), index.size()));
    int[] resolved = new int[arcs];
    int arc = 0;
    for (Job job : jobs) {
      for (String id : job.after()) {
        Integer before = index.get(id);
        if (before == null) {
          List<String> others = jobs.stream().filter(j -> !j.equals(job)).map(Job::id).toList();
          throw InvalidInstanceException.inJob(
              job.id(), "after: " + Words.unknown("job", id, others));
        }
        resolved[arc++] = before;
      }
    }
    return resolved;
  }

  private int[] sort(List<Job> jobs) {
    int[] waiting = new int[jobs.size()];
    int[] sorted = new int[jobs.size()];
    int size = 0;
    for (int job = 0; job < waiting.length; job++) {
      waiting[job] = firstPredecessor[job + 1] - firstPredecessor[job];
      if (waiting[job] == 0) {
        sorted[size++] = job;
      }
    }
    for (int done = 0; done < size; done++) {
      for (int arc = firstSuccessor[sorted[done]]; arc < firstSuccessor[sorted[done] + 1]; arc++) {
        if (--waiting[successors[arc]] == 0) {
          sorted[size++] = successors[arc];
        }
      }
    }
    if (size < sorted.length) {
      throw cycle(jobs, waiting);
    }
    return sorted;
  }

  /** Every job that still waits has a predecessor that waits too, so walking back finds a cycle. */
  private InvalidInstanceException cycle(List<Job> jobs, int[] waiting) {
    int job = 0;
    while (waiting[job] == 0) {
      job++;
    }
    BitSet seen = new BitSet();
    Deque<Integer> path = new ArrayDeque<>();
    while (!seen.get(job)) {
      seen.set(job);
      path.addLast(job);
      job = Arrays.stream(predecessors(job)).filter(p -> waiting[p] > 0).findFirst().orElseThrow();
    }
    while (path.getFirst() != job) {
      path.removeFirst();
    }
    List<String> names =
        path.stream().limit(CYCLE_SHOWN).map(j -> quote(jobs.get(j).id())).toList();
    String rest = path.size() > CYCLE_SHOWN ? " after ..." : "";
    return InvalidInstanceException.inJob(
        jobs.get(job).id(),
        "is in a precedence cycle: %s%s after %s; remove one of these links"
            .formatted(String.join(" after ", names), rest, names.get(0)));
  }
}
