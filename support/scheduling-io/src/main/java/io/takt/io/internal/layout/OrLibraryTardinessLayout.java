package io.takt.io.internal.layout;

import io.takt.io.InputException;
import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * OR-Library's weighted tardiness files: instance after instance, each as all times, all weights
 * and all due dates. Only the file's name, such as {@code wt40.txt}, tells the number of jobs.
 */
final class OrLibraryTardinessLayout extends Layout {
  private static final Pattern JOBS_IN_NAME =
      Pattern.compile("(?i)wt0*([1-9]\\d{0,5})(?!\\d)[^/\\\\]*$");

  OrLibraryTardinessLayout() {
    super("orlib-tardiness");
  }

  /** Every other layout of bare numbers starts with a shorter line. */
  @Override
  boolean resembles(List<Line> head) {
    return head.get(0).count() > TaillardFlowShopLayout.HEADER_NUMBERS
        && head.stream().allMatch(line -> line.count() > 0);
  }

  @Override
  List<Supplier<Instance.Builder>> parse(Cursor in, ReadOptions options, Remarks remarks) {
    int jobs = options.jobs().orElseGet(() -> jobsInName(in.file()));
    List<Supplier<Instance.Builder>> instances = new ArrayList<>();
    do {
      String of = " of instance " + (instances.size() + 1) + ", which has " + jobs + " jobs";
      List<Long> numbers = new ArrayList<>();
      while (numbers.size() < 2L * jobs) {
        numbers.add(in.amount("each time and weight" + of));
      }
      List<OneMachine.Order> orders = new ArrayList<>();
      for (int job = 0; job < jobs; job++) {
        long due = in.number("the due dates" + of);
        orders.add(new OneMachine.Order(numbers.get(job), due, numbers.get(jobs + job)));
      }
      instances.add(() -> OneMachine.of(orders));
    } while (!in.atEnd());
    return instances;
  }

  private static int jobsInName(String file) {
    Matcher name = JOBS_IN_NAME.matcher(file);
    if (!name.find()) {
      throw new InputException(
          file,
          "has numbers but no header. If it is an OR-Library tardiness file, give the jobs in each"
              + " instance with --jobs; if not, name its layout with --format");
    }
    return Integer.parseInt(name.group(1));
  }
}
