package io.takt.tardiness.internal.tables;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the paper's Tables 2 and 3 anew, in Markdown. */
public final class PaperTables {
  private static final int PAPER_DRAWS = 10_000;

  private PaperTables() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    System.out.println("| n | difference / rho | share of r | share of p | share of d |");
    System.out.println("| --- | --- | --- | --- | --- |");
    IntStream.of(10, 20, 40, 60, 80, 100)
        .forEach(count -> print(count, Experiments.costDifference(count, PAPER_DRAWS)));
    System.out.println();
    System.out.println("| n | PR | PD | RD | P | R0 | 2 rho says nothing |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    IntStream.rangeClosed(4, 10)
        .forEach(count -> print(count, Experiments.projectionError(count, PAPER_DRAWS)));
  }

  private static void print(int count, double[] percents) {
    System.out.println(
        Arrays.stream(percents)
            .mapToObj(percent -> String.format(Locale.ROOT, "%.1f", percent))
            .collect(Collectors.joining(" | ", "| " + count + " | ", " |")));
  }
}
