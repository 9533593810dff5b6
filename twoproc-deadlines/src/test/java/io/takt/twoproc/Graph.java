package io.takt.twoproc;

import io.takt.model.Instance;
import io.takt.model.Objective;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A small random instance, and its answers by trying every choice of jobs for every round. */
final class Graph {
  static final int NONE = 10_000;

  final int jobs;
  final int length;
  final int[] ancestors;
  final int[] release;
  final int[] deadline;
  final int[] due;

  private final int[] predecessors;

  /** Dates lie near a hidden schedule that has one job too many in one round, so they are tight. */
  Graph(long seed, int longest, boolean releases) {
    SplittableRandom random = new SplittableRandom(seed);
    jobs = random.nextInt(2, 13);
    length = random.nextInt(1, longest + 1);
    predecessors = new int[jobs];
    ancestors = new int[jobs];
    release = new int[jobs];
    deadline = new int[jobs];
    due = new int[jobs];
    int odds = random.nextInt(2, 8);
    int origin = releases ? random.nextInt(3) : 0;
    int crowded = random.nextInt(jobs);
    int[] round = new int[jobs];
    Arrays.setAll(round, job -> (job > crowded ? job - 1 : job) / 2);
    for (int job = 0; job < jobs; job++) {
      for (int other = 0; other < job; other++) {
        if (round[other] < round[job] && random.nextInt(odds) == 0) {
          predecessors[job] |= 1 << other;
          ancestors[job] |= 1 << other | ancestors[other];
        }
      }
      release[job] = origin + (releases && random.nextBoolean() ? round[job] * length : 0);
      int end = origin + (round[job] + 1) * length;
      int spare = random.nextInt(random.nextInt(3) == 0 ? 4 * length : length);
      deadline[job] = job > 0 && random.nextInt(8) == 0 ? NONE : end + spare;
      due[job] = job > 0 && random.nextInt(5) == 0 ? NONE : end + random.nextInt(-2 * length, 3);
    }
  }

  Instance instance(Objective objective, boolean deadlines) {
    Instance.Builder instance = Instance.builder().objective(objective).resource("saws", 2);
    for (int number = jobs - 1; number >= 0; number--) {
      int job = number;
      instance.job(
          id(job),
          each -> {
            each.task(length, "saws").release(release[job]);
            members(predecessors[job]).forEach(other -> each.after(id(other)));
            if (deadlines && deadline[job] != NONE) {
              each.deadline(deadline[job]);
            }
            if (due[job] != NONE) {
              each.due(due[job]);
            }
          });
    }
    return instance.build();
  }

  boolean precedes(int ancestor, int descendant) {
    return (ancestors[descendant] >> ancestor & 1) == 1;
  }

  /** Returns the least maximum lateness against some dates, among schedules that meet others. */
  Optional<Integer> leastLateness(int[] dates, int[] hard) {
    if (!canMeet(hard)) {
      return Optional.empty();
    }
    int tooEarly = -100;
    int enough = 100;
    while (enough - tooEarly > 1) {
      int shift = (enough + tooEarly) / 2;
      int[] both = new int[jobs];
      Arrays.setAll(both, job -> Math.min(hard[job], dates[job] + shift));
      if (canMeet(both)) {
        enough = shift;
      } else {
        tooEarly = shift;
      }
    }
    return Optional.of(enough);
  }

  int[] undated() {
    return IntStream.generate(() -> NONE).limit(jobs).toArray();
  }

  /** A machine never gains by idling while a job is free, so only full choices are tried. */
  boolean canMeet(int[] dates) {
    Set<Integer> done = Set.of(0);
    for (int now = Arrays.stream(release).min().orElseThrow(); !done.isEmpty(); now += length) {
      if (done.contains((1 << jobs) - 1)) {
        return true;
      }
      Set<Integer> next = new HashSet<>();
      for (int set : done) {
        extend(set, now, dates, next);
      }
      done = next;
    }
    return false;
  }

  private void extend(int set, int now, int[] dates, Set<Integer> next) {
    int free = 0;
    for (int job = 0; job < jobs; job++) {
      if ((set >> job & 1) == 0) {
        if (now + length > dates[job]) {
          return;
        }
        free |= release[job] <= now && (predecessors[job] & ~set) == 0 ? 1 << job : 0;
      }
    }
    if (Integer.bitCount(free) <= 2) {
      next.add(set | free);
      return;
    }
    for (int ones = free; ones != 0; ones &= ones - 1) {
      for (int others = ones & (ones - 1); others != 0; others &= others - 1) {
        next.add(set | Integer.lowestOneBit(ones) | Integer.lowestOneBit(others));
      }
    }
  }

  private IntStream members(int set) {
    return IntStream.range(0, jobs).filter(job -> (set >> job & 1) == 1);
  }

  static String id(int job) {
    return "J" + job;
  }

  static int start(DeadlinePlan plan, int job) {
    return plan.schedule().orElseThrow().task(id(job), "1").orElseThrow().start().intValueExact();
  }
}
