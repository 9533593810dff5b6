package io.takt.io.internal.layout;

import io.takt.model.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts that PSPLIB and Patterson files share. Activities keep their numbers, dummies too. */
final class Project {
  private record Request(long duration, Map<String, Long> demands) {}

  private final int activities;
  private final List<Long> capacities = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();
  private final Map<Long, List<String>> predecessors = new HashMap<>();
  private int successorLists;

  Project(int activities) {
    this.activities = activities;
  }

  void readCapacities(Cursor in, int resources) {
    while (capacities.size() < resources) {
      capacities.add(in.amount("a resource's capacity"));
    }
  }

  /** Reads the next activity's duration and demands. */
  void readRequest(Cursor in, int resources) {
    String of = " of activity " + (requests.size() + 1);
    Request request = new Request(in.amount("the duration" + of), new LinkedHashMap<>());
    for (int resource = 1; resource <= resources; resource++) {
      long demand = in.amount("a demand" + of);
      if (demand > 0) {
        request.demands().put("R" + resource, demand);
      }
    }
    requests.add(request);
  }

  /** Reads the next activity's number of successors, and the successors. */
  void readSuccessors(Cursor in) {
    String activity = String.valueOf(++successorLists);
    String of = " of activity " + activity;
    for (long left = in.number(0, activities, "the number of successors" + of); left > 0; left--) {
      long successor = in.number(1, activities, "a successor" + of);
      predecessors.computeIfAbsent(successor, unused -> new ArrayList<>()).add(activity);
    }
  }

  Instance.Builder toInstance() {
    Instance.Builder instance = Instance.builder();
    for (int resource = 1; resource <= capacities.size(); resource++) {
      instance.resource("R" + resource, capacities.get(resource - 1));
    }
    for (int activity = 1; activity <= activities; activity++) {
      Request request = requests.get(activity - 1);
      List<String> before = predecessors.getOrDefault((long) activity, List.of());
      instance.job(
          String.valueOf(activity),
          job ->
              job.after(before.toArray(String[]::new))
                  .task(
                      task -> request.demands().forEach(task.duration(request.duration())::uses)));
    }
    return instance;
  }
}
