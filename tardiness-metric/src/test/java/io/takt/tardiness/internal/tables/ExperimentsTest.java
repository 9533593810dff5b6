package io.takt.tardiness.internal.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The expected rows are the paper's; the tolerance allows for fewer draws. */
class ExperimentsTest {
  @Test
  void reproducesTheFirstRowOfTable2() {
    assertArrayEquals(
        new double[] {11.7, 35.6, 42.3, 20.6}, Experiments.costDifference(10, 1000), 1.5);
  }

  @Test
  void reproducesTheFirstRowOfTable3() {
    double[] classes = Arrays.copyOf(Experiments.projectionError(4, 1500), 5);
    assertArrayEquals(new double[] {2.5, 4.6, 20.8, 1.8, 2.9}, classes, 1);
  }
}
