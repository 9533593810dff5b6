package io.takt.testkit.internal;

import io.takt.model.Instance;
import io.takt.model.Job;
import io.takt.model.Profile;
import io.takt.model.Resource;
import io.takt.model.Task;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;

/** Copies an instance without a timeline, with every time and length passed through a function. */
public final class Retiming {
  private final UnaryOperator<BigDecimal> time;

  /** Takes an increasing function that keeps 0. */
  private Retiming(UnaryOperator<BigDecimal> time) {
    this.time = time;
  }

  static Instance multiplied(Instance instance, long factor) {
    return new Retiming(time -> time.multiply(BigDecimal.valueOf(factor))).of(instance);
  }

  /** Returns a copy in a far finer unit, in which equal times stay equal but no multiples do. */
  public static Instance withoutCommonDivisor(Instance instance) {
    return new Retiming(
            time ->
                time.movePointRight(9)
                    .add(time.multiply(time))
                    .add(BigDecimal.valueOf(time.signum())))
        .of(instance);
  }

  private Instance of(Instance instance) {
    Instance.Builder copy = instance.toBuilder();
    instance.horizon().map(time).ifPresent(copy::horizon);
    for (Resource resource : instance.resources()) {
      copy.editResource(resource.id(), old -> Resource.of(old.id(), of(old.capacity())));
    }
    for (Job job : instance.jobs()) {
      copy.editJob(job.id(), edit -> retime(job, edit));
    }
    return copy.build();
  }

  private Profile of(Profile profile) {
    Profile.Builder copy = Profile.builder();
    profile.steps().forEach(step -> copy.from(time.apply(step.from()), step.amount()));
    profile
        .period()
        .map(time)
        .ifPresent(p -> copy.repeatEvery(p, time.apply(profile.repeatsFrom())));
    return copy.build();
  }

  private void retime(Job job, Job.Builder edit) {
    edit.release(time.apply(job.release()));
    job.due().map(time).ifPresent(edit::due);
    job.deadline().map(time).ifPresent(edit::deadline);
    job.tasks().forEach(task -> edit.editTask(task.id(), each -> retime(task, each)));
  }

  private void retime(Task task, Task.Builder edit) {
    edit.duration(time.apply(task.duration()));
    task.release().map(time).ifPresent(edit::release);
    task.pinnedStart().map(time).ifPresent(edit::pinnedStart);
    task.uses().forEach((resource, amount) -> edit.uses(resource, of(amount)));
  }
}
