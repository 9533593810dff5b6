package io.takt.io;

import static io.takt.io.Samples.assertMentions;
import static io.takt.io.Samples.assertRefused;
import static io.takt.io.Samples.number;
import static io.takt.io.Samples.resultOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.takt.model.Instance;
import io.takt.model.Schedule;
import io.takt.solve.Result;
import io.takt.solve.Scheduler;
import io.takt.solve.SolveOptions;
import io.takt.spi.Applicability;
import io.takt.spi.Feature;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import io.takt.spi.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonResultTest {
  private static final Instance TWO_JOBS =
      Instance.builder()
          .machines("saw")
          .job("A", job -> job.due(1).task(2, "saw"))
          .job("B", job -> job.release(1).task(3, "saw"))
          .build();

  private record Scripted(String id, Consumer<SolveContext> script) implements Solver {
    @Override
    public String description() {
      return "Does as the test says.";
    }

    @Override
    public Set<Feature> features() {
      return EnumSet.allOf(Feature.class);
    }

    @Override
    public Applicability applicability(Problem problem) {
      return Applicability.quick("test problem", Applicability.Fit.CLOSE);
    }

    @Override
    public void solve(Problem problem, SolveContext context) {
      script.accept(context);
    }
  }

  /** Returns a result that has a guarantee, details, a fault, a warning and a late job. */
  static Result eventful() {
    Solver broken = new Scripted("broken", context -> context.offer(new long[] {0, 1}));
    Solver given =
        new Scripted(
            "given",
            context -> {
              context.offer(new long[] {4, 1});
              context.guaranteeObjectiveAtMost(7, "by inspection");
              context.detail("order", List.of("B", "A"));
            });
    Schedule overlapping = Schedule.builder(TWO_JOBS).add("A", "1", 1).add("B", "1", 1).build();
    return Scheduler.builder()
        .solvers(broken, given)
        .build()
        .solve(
            TWO_JOBS,
            SolveOptions.builder()
                .workLimit(1000)
                .threads(1)
                .startingSchedule(overlapping)
                .build());
  }

  static Result infeasible() {
    Instance tight = TWO_JOBS.toBuilder().editJob("A", job -> job.deadline(1)).build();
    return Scheduler.builder().solvers(List.of()).build().solve(tight);
  }

  @Test
  void carriesEverythingInTheResult() {
    assertMentions(
        ResultFiles.toJsonLine(eventful()),
        Stream.of(
                "{'version':1,'status':'feasible'",
                "'objective':6,",
                "'problem':'test problem','solver':'given','provenBy':",
                "'guarantees':[{'solver':'given','kind':'objective-at-most','value':7,'text':'by inspection'}]",
                "'details':{'given':{'order':['B','A']}}",
                "'faults':{'broken':'",
                "'warnings':['",
                "'lateJobs':[{'job':'A','due':1,'end':6,'lateness':5}]",
                "'tasks':[{'job':'A','task':'1','start':4,'end':6},{'job':'B','task':'1','start':1,'end':4}]}")
            .map(part -> part.replace('\'', '"'))
            .toArray(String[]::new));
  }

  @Test
  void listsMovedTasksAfterReplanning() {
    Schedule old = Schedule.builder(TWO_JOBS).add("A", "1", 0).add("B", "1", 9).build();
    Solver tidy = new Scripted("tidy", context -> context.offer(new long[] {0, 2}));
    Result result =
        Scheduler.builder()
            .solvers(tidy)
            .build()
            .solve(TWO_JOBS, SolveOptions.builder().workLimit(1000).replan(old, 1).build());
    assertMentions(
        ResultFiles.toJsonLine(result), "\"movedTasks\":[{\"job\":\"B\",\"task\":\"1\"}]");
  }

  @Test
  void givesDatesAcrossAClockChange() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultFiles.writeJson(
        resultOf(VersionOneTest.instance("dates"), VersionOneTest.schedule("dates")), out);
    assertMentions(
        out.toString(UTF_8),
        "\n    {\"job\": \"rye\", \"task\": \"bake\", \"start\": \"2027-03-27T22:00:00+01:00\", \"end\": \"2027-03-28T06:00:00+02:00\"}\n  ]\n}\n");
  }

  @Test
  void givesAReasonAndNoTasksWithoutASchedule(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.json");
    ResultFiles.write(infeasible(), file);
    assertMentions(Files.readString(file), "\"status\": \"infeasible\"", "\"reason\": ");
    assertRefused(
        () -> ResultFiles.readSchedule(file, TWO_JOBS, ReadOptions.defaults()),
        "holds no schedule",
        "infeasible");
  }

  @Test
  void passesOverUnknownFieldsButNotEndlessNesting(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.json");
    Files.writeString(
        file, "{\"new\":[[1]],\"tasks\":[{\"job\":\"A\",\"start\":3,\"colour\":{}}]}");
    assertEquals(
        number("5"), ResultFiles.readSchedule(file, TWO_JOBS, ReadOptions.defaults()).end());
    Files.writeString(file, "{\"new\":" + "[".repeat(100_000));
    assertRefused(
        () -> ResultFiles.readSchedule(file, TWO_JOBS, ReadOptions.defaults()),
        "past a limit",
        "32");
  }
}
