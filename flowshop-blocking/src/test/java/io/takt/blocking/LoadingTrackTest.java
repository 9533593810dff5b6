package io.takt.blocking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.takt.check.Checker;
import io.takt.model.Instance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class LoadingTrackTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void meetsTheDeadlinesThatThePrintedRecurrenceRefuses() {
    LoadingTrack track = LoadingTrack.builder().atFirst("a", 2).atSecond("b", 10).build();

    assertEquals(List.of("b", "a"), track.meet(10, 11).orElseThrow().order());
  }

  @Test
  void letsTheEarlyWagonOfTheSpecialPairLeaveWithoutWaiting() {
    LoadingTrack track = LoadingTrack.builder().atFirst("a", 4).atSecond("b", 2).build();

    assertEquals(departures(4, 2), track.meet(4, 3).orElseThrow().departures());
  }

  @Test
  void tradeOffAndItsEdgesMatchAllPermutations() {
    for (int trial = 0; trial < 400; trial++) {
      long[][] times = Shops.randomTrack(random, 1 + trial % 7, trial % 2 == 0 ? 6 : 40);
      Instance instance = Shops.of(times).build();
      LoadingTrack track = LoadingTrack.of(instance);

      assertEquals(tradeOffOfAllOrders(times), track.tradeOff());
      assertEdgesAreSharp(instance, track.tradeOff());
      assertEquals(Shops.leastMakespan(times), track.shortest().schedule().end().longValue());
    }
  }

  @Test
  void pruningLosesNoPointOfTheTradeOff() {
    for (int trial = 0; trial < 12; trial++) {
      Instance instance = Shops.of(Shops.randomTrack(random, 40, 200)).build();

      assertEdgesAreSharp(instance, LoadingTrack.of(instance).tradeOff());
    }
  }

  @Test
  void staysExactWithHugeTimesThatShareNoDivisor() {
    for (int trial = 0; trial < 60; trial++) {
      long[][] times = Shops.randomTrack(random, 6, 5);
      for (long[] wagon : times) {
        int station = wagon[0] > 0 ? 0 : 1;
        wagon[station] = wagon[station] * 1_000_000_000_000L + random.nextInt(4);
      }

      assertEdgesAreSharp(Shops.of(times).build(), tradeOffOfAllOrders(times));
    }
  }

  @Test
  void takesDeadlinesBetweenTicksAndFarOutside() {
    LoadingTrack track = LoadingTrack.builder().atFirst("a", 0.5).atSecond("b", 1.5).build();

    assertTrue(track.meet(0.5, 2.01).isPresent());
    assertFalse(track.meet(1.49, 1.99).isPresent());
    assertTrue(track.meet(Double.POSITIVE_INFINITY, 1.5).isPresent());
    assertFalse(track.meet(-1e30, 1e30).isPresent());
    assertThrows(IllegalArgumentException.class, () -> track.meet(Double.NaN, 1));
  }

  @Test
  void refusesWhatIsNoTrack() {
    Instance both = Shops.of(new long[] {1, 2}).build();

    assertEquals(
        "a loading track needs each job to take time at one station only, unlike job \"J0\"",
        assertThrows(IllegalArgumentException.class, () -> LoadingTrack.of(both)).getMessage());
    assertThrows(IllegalArgumentException.class, LoadingTrack.builder()::build);
  }

  @Test
  void stopsAtTheMemoryLimitAndOnAnInterrupt() {
    LoadingTrack track = LoadingTrack.of(Shops.of(Shops.randomTrack(random, 30, 99)).build());

    assertThrows(IllegalStateException.class, track.withMemoryLimit(100)::tradeOff);
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, track::tradeOff);
    assertTrue(Thread.interrupted());
  }

  /** Each point can be met, and nothing below the staircase through the points can. */
  private static void assertEdgesAreSharp(Instance instance, List<Departures> tradeOff) {
    LoadingTrack track = LoadingTrack.of(instance);
    long secondBefore = Long.MAX_VALUE;
    for (Departures point : tradeOff) {
      long first = point.first().longValueExact();
      long second = point.second().longValueExact();
      TrackPlan plan = track.meet(first, second).orElseThrow();
      assertEquals(point, plan.departures());
      assertTrue(Checker.check(instance, plan.schedule()).isValid());
      assertFalse(first > 0 && track.meet(first - 1, secondBefore - 1).isPresent());
      assertFalse(second > 0 && track.meet(first, second - 1).isPresent());
      secondBefore = second;
    }
  }

  private static List<Departures> tradeOffOfAllOrders(long[][] times) {
    TreeMap<Long, Long> leastSecond = new TreeMap<>();
    Shops.forEachOrder(
        times,
        ends -> {
          long[] last = new long[2];
          for (int wagon = 0; wagon < ends.length; wagon++) {
            int station = times[wagon][0] > 0 ? 0 : 1;
            last[station] = Math.max(last[station], ends[wagon]);
          }
          leastSecond.merge(last[0], last[1], Math::min);
        });
    List<Departures> points = new ArrayList<>();
    leastSecond.forEach(
        (first, second) -> {
          if (leastSecond.headMap(first).values().stream().allMatch(other -> other > second)) {
            points.add(departures(first, second));
          }
        });
    return points;
  }

  private static Departures departures(long first, long second) {
    return new Departures(BigDecimal.valueOf(first), BigDecimal.valueOf(second));
  }
}
