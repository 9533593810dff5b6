package io.takt.resource.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.model.Instance;
import io.takt.resource.ChainPartition;
import io.takt.resource.internal.chain.ChainDpSolver;
import io.takt.spi.Applicability;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChainPartitionTest {
  private static final int JOBS = 10;

  @Test
  void hasAsManyChainsAsTheLargestSetOfUnorderedJobs() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int[] ancestors = new int[JOBS];
      int lasting = random.nextInt(1 << JOBS) | 0b1010010110;
      ChainPartition partition = ChainPartition.of(randomOrder(random, lasting, ancestors));

      assertEquals(largestAntichain(lasting, ancestors), partition.width());
      int covered = 0;
      for (List<ChainPartition.Link> chain : partition.chains()) {
        int earlier = 0;
        for (ChainPartition.Link link : chain) {
          int job = Integer.parseInt(link.jobId());
          assertEquals(earlier, earlier & ancestors[job]);
          earlier |= 1 << job;
          covered += 1 << job;
        }
      }
      assertEquals(lasting, covered);
    }
  }

  @Test
  void tellsTheWidthAndTheStateSpace() {
    Instance instance = Samples.chains(4, 40, 1, 1);
    assertEquals(4, ChainPartition.of(instance).width());
    assertEquals(BigInteger.valueOf(41).pow(4), ChainPartition.of(freeJobs(4, 40)).stateCount());
    assertEquals(
        Optional.of("width 4, 2,825,761 states"),
        new ChainDpSolver().applicability(freeJobs(4, 40).problem()).note());
  }

  @Test
  void aRefusalTellsThemToo() {
    Applicability wide = new ChainDpSolver().applicability(freeJobs(50, 1).problem());
    assertFalse(wide.applies());
    assertTrue(wide.text().startsWith("width 50, 1.1 x 10^15 states"), wide.text());
  }

  private static Instance freeJobs(int jobs, int tasks) {
    Instance.Builder instance = Instance.builder();
    for (int index = 0; index < jobs; index++) {
      instance.job(
          "J" + index, job -> IntStream.range(0, tasks).forEach(k -> job.task(t -> t.duration(1))));
    }
    return instance.build();
  }

  private static Instance randomOrder(Random random, int lasting, int[] ancestors) {
    Instance.Builder instance = Instance.builder();
    for (int index = 0; index < JOBS; index++) {
      int[] direct = IntStream.range(0, index).filter(other -> random.nextInt(4) == 0).toArray();
      for (int other : direct) {
        ancestors[index] |= ancestors[other] | 1 << other;
      }
      String[] after = IntStream.of(direct).mapToObj(String::valueOf).toArray(String[]::new);
      int length = (lasting >> index) & 1;
      instance.job("" + index, job -> job.after(after).task(task -> task.duration(length)));
    }
    return instance.build();
  }

  private static int largestAntichain(int lasting, int[] ancestors) {
    int largest = 0;
    for (int set = lasting; set > 0; set = (set - 1) & lasting) {
      int below = 0;
      for (int job = 0; job < JOBS; job++) {
        below |= (set & 1 << job) == 0 ? 0 : ancestors[job];
      }
      largest = Math.max(largest, (below & set) == 0 ? Integer.bitCount(set) : 0);
    }
    return largest;
  }
}
