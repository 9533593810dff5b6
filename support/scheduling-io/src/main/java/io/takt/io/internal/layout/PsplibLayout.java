package io.takt.io.internal.layout;

import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Words;
import io.takt.model.Instance;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PSPLIB's single-mode project files ({@code .sm}). */
final class PsplibLayout extends Layout {
  private static final String JOBS_LABEL = "jobs (incl";
  private static final Pattern LABELLED = Pattern.compile(":\\s*+(\\d{1,9})\\b");

  PsplibLayout() {
    super("psplib");
  }

  @Override
  boolean resembles(List<Line> head) {
    return mentions(head, JOBS_LABEL) || mentions(head, "precedence relations");
  }

  @Override
  List<Supplier<Instance.Builder>> parse(Cursor in, ReadOptions options, Remarks remarks) {
    in.within(labelled(in, "projects"), 1, 1, "the number of projects");
    int jobs = in.count(labelled(in, JOBS_LABEL), "the number of jobs");
    int resources = labelled(in, "- renewable");
    if (labelled(in, "- nonrenewable") + labelled(in, "- doubly constrained") > 0) {
      throw in.error("only renewable resources are supported");
    }
    Project project = new Project(jobs);

    section(in, "project information");
    in.within(in.row(6, "the project's figures").value(2), 0, 0, "the project's release date");
    section(in, "precedence relations");
    for (int job = 1; job <= jobs; job++) {
      in.number(job, job, "the job's number");
      in.number(1, 1, "the number of modes");
      project.readSuccessors(in);
    }
    section(in, "requests/durations");
    for (int job = 1; job <= jobs; job++) {
      in.number(job, job, "the job's number");
      in.number(1, 1, "the mode");
      project.readRequest(in, resources);
    }
    section(in, "resourceavailabilities");
    project.readCapacities(in, resources);
    in.skipText();
    return List.of(project::toInstance);
  }

  private static int labelled(Cursor in, String label) {
    Matcher value = LABELLED.matcher(Words.fold(in.skipPast(label).text()));
    if (!value.find()) {
      throw in.error("expected a colon and a number after " + Words.quote(label));
    }
    return Integer.parseInt(value.group(1));
  }

  private static void section(Cursor in, String heading) {
    in.skipPast(heading);
    in.skipText();
  }
}
