package io.takt.internal.ticks;

import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Profile;
import io.takt.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What every task takes of each resource, packed task by task in ascending order of resource. */
final class Uses {
  final int[] first;
  final int[] resource;
  final Steps[] demand;

  private final Scales scales;
  private int count;

  Uses(Instance instance, Scales scales, int taskCount) {
    this.scales = scales;
    int most = 0;
    for (Job job : instance.jobs()) {
      for (Task task : job.tasks()) {
        most += task.uses().size();
      }
    }
    first = new int[taskCount + 1];
    resource = new int[most];
    demand = new Steps[most];
    List<Map<Profile, Steps>> shared = new ArrayList<>();
    instance.resources().forEach(unused -> shared.add(new HashMap<>()));
    int index = 0;
    for (Job job : instance.jobs()) {
      for (int k = 0; k < job.tasks().size(); k++) {
        boolean mayWait = instance.isBlocking() && k + 1 < job.tasks().size();
        add(job, job.tasks().get(k), mayWait, shared);
        first[++index] = count;
        sort(first[index - 1], count);
      }
    }
  }

  private void add(Job job, Task task, boolean mayWait, List<Map<Profile, Steps>> shared) {
    task.uses()
        .forEach(
            (id, profile) -> {
              int index = scales.resource(job, task, id);
              Steps steps = shared.get(index).get(profile);
              if (steps == null) {
                steps = Steps.of(profile, scales.times, scales.amounts.get(index));
                shared.get(index).put(profile, steps);
              }
              Steps reached = mayWait ? steps : steps.within(scales.times.toTicks(task.duration()));
              if (reached.peak() > 0) {
                resource[count] = index;
                demand[count++] = reached;
              }
            });
  }

  private void sort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    long[] keys = new long[to - from];
    Arrays.setAll(keys, k -> (long) resource[from + k] << Integer.SIZE | k);
    Arrays.sort(keys);
    Steps[] unsorted = Arrays.copyOfRange(demand, from, to);
    for (int k = 0; k < keys.length; k++) {
      resource[from + k] = (int) (keys[k] >>> Integer.SIZE);
      demand[from + k] = unsorted[(int) keys[k]];
    }
  }
}
