package io.takt.internal.run;

import io.takt.internal.check.Alignment;
import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Schedule;
import io.takt.model.ScheduledTask;
import io.takt.model.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Turns "plan again from now" into an ordinary instance, with pins and releases. */
final class Replanning {
  private final Instance instance;
  private final Alignment oldPlan;
  private final BigDecimal now;

  Replanning(Instance instance, Schedule oldPlan, BigDecimal now) {
    this.instance = instance;
    this.oldPlan = Alignment.of(instance, oldPlan);
    this.now = now;
  }

  /**
   * Returns the instance in which what has started stays, and nothing else starts before now; or
   * nothing, if told to stop.
   */
  Optional<Instance> frozen(BooleanSupplier stop) {
    Instance.Builder builder = instance.toBuilder();
    for (int index = 0; index < instance.jobs().size(); index++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      Job job = instance.jobs().get(index);
      int firstTask = instance.problem().firstTask(index);
      builder.editJob(job.id(), edited -> freeze(job, firstTask, edited));
    }
    return Optional.of(builder.build());
  }

  /** Notes which tasks have moved and, if there is no plan, what replanning has to do with it. */
  void annotate(Outcome outcome) {
    List<ScheduledTask> tasks = outcome.schedule == null ? List.of() : outcome.schedule.tasks();
    outcome.movedTasks =
        IntStream.range(0, tasks.size())
            .filter(
                task ->
                    oldPlan
                        .start(task)
                        .filter(old -> old.compareTo(tasks.get(task).start()) != 0)
                        .isPresent())
            .boxed()
            .toList();
    if (outcome.infeasible) {
      outcome.reason +=
          "\nIn a replan, a task that began before now is fixed, and no other starts before now."
              + " To run an interrupted task again, take it out of the old plan.";
    }
  }

  private void freeze(Job job, int firstTask, Job.Builder edited) {
    boolean heldBack = false;
    for (int k = 0; k < job.tasks().size(); k++) {
      Task task = job.tasks().get(k);
      Optional<BigDecimal> began = oldPlan.start(firstTask + k).filter(t -> t.compareTo(now) < 0);
      if (task.pinnedStart().isPresent()) {
        // The instance's own pin is newer than the plan: it is how an actual start is reported.
        continue;
      }
      if (began.isPresent()) {
        edited.editTask(task.id(), change -> change.pinnedStart(began.get()));
      } else if (!heldBack) {
        heldBack = true;
        BigDecimal release = task.release().orElse(now).max(now);
        edited.editTask(task.id(), change -> change.release(release));
      }
    }
  }
}
