package io.takt.resource.internal.search;

import io.takt.resource.internal.decode.Decoder;
import io.takt.resource.internal.decode.Plan;
import io.takt.resource.internal.decode.Stopped;
import io.takt.resource.internal.decode.TaskGraph;
import io.takt.spi.Problem;
import io.takt.spi.SolveContext;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What one worker's searches share: the decoder, the random source and the best plan. */
final class Workbench {
  /** Passes between two offers: a prompt incumbent, against the time that checking takes. */
  private static final int OFFER_INTERVAL = 32;

  /** Passes of search for each pass that returns tasks to where the old plan had them. */
  private static final int SEARCH_PER_APPROACH = 4;

  /** Where delays help, the share of justifications that leave the tasks late. */
  private static final double SQUEEZE_SHARE = 0.3;

  final TaskGraph graph;
  final Decoder decoder;
  final SplittableRandom random;
  final Plan best;

  private final SolveContext context;
  private final Plan justified;
  private final @Nullable OldPlan oldPlan;
  private long nextOffer;

  Workbench(TaskGraph graph, SolveContext context) {
    this.graph = graph;
    this.context = context;
    decoder = new Decoder(graph, context);
    random = context.random();
    best = newPlan();
    justified = newPlan();
    oldPlan = context.hint().map(hint -> new OldPlan(graph, decoder, hint)).orElse(null);
  }

  Plan newPlan() {
    return new Plan(graph.size);
  }

  /** Keeps the plan if it is the best so far, and offers the best from time to time. */
  void report(Plan plan) {
    if (plan.isBetterThan(best)) {
      best.copyFrom(plan);
    }
    if (decoder.passes() >= nextOffer || best.objective <= context.lowerBound()) {
      offerBest();
    }
  }

  /** Offers the best plan if it beats every solver's. */
  private void offerBest() {
    if (beatsIncumbent()) {
      long begin = decoder.passes();
      if (oldPlan != null) {
        oldPlan.approach(best);
      }
      context.offer(best.start);
      nextOffer =
          decoder.passes() + OFFER_INTERVAL + SEARCH_PER_APPROACH * (decoder.passes() - begin);
    }
  }

  /** Runs a search until it ends or the solve stops it, and offers what it has held back. */
  void run(Runnable search) {
    Stopped.runUntilStopped(search);
    if (beatsIncumbent()) {
      context.offer(best.start);
    }
  }

  /** Builds the old plan as it can run now, and returns whether there is one. */
  boolean repairOldPlan(Plan plan) {
    if (oldPlan != null) {
      oldPlan.repair(plan);
    }
    return oldPlan != null;
  }

  /** Justifies the plan, unless that makes it worse, and returns whether it became better. */
  boolean justify(Plan plan) {
    if (graph.delaysHelp && random.nextDouble() < SQUEEZE_SHARE) {
      decoder.squeeze(plan, justified);
    } else {
      decoder.justify(plan, justified);
    }
    boolean improved = justified.isBetterThan(plan);
    if (!plan.isBetterThan(justified)) {
      plan.copyFrom(justified);
    }
    return improved;
  }

  /** Takes over a better schedule from another worker or solver. */
  void adoptIncumbent() {
    long objective = context.bestObjective();
    if (objective == Problem.NEVER || (best.violation == 0 && best.objective <= objective)) {
      return;
    }
    long[] starts = context.bestStarts().orElseThrow();
    System.arraycopy(starts, 0, best.start, 0, graph.size);
    decoder.listByWish(starts, best.order);
    best.violation = 0;
    best.objective = graph.problem.objectiveOf(starts);
  }

  private boolean beatsIncumbent() {
    return best.violation == 0 && best.objective < context.bestObjective();
  }
}
