package org.splinecheck.nulldist.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.splinecheck.api.NullSummary;
import org.splinecheck.spi.LeastPValue;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.TestStatistic;

/**
 * Answers queries from one source of draws. The first few responses only count the draws that reach
 * them. When more follow, as groups or replications on one design, the draws' scores are kept and
 * sorted. The counts are the same either way.
 */
public final class Simulation {
  private static final int USES_BEFORE_KEEPING = 3;
  private static final int MOST_KEPT = 1 << 22;

  private final NullProblem problem;
  private final Draws draws;
  private final Set<Score> ranked = new HashSet<>();
  private final Map<Score, SimulatedScores> samples = new ConcurrentHashMap<>();
  private final AtomicLong uses = new AtomicLong();

  /** Creates a simulation; nothing is drawn until it is asked. */
  public Simulation(NullProblem problem, Draws draws) {
    this.problem = problem;
    this.draws = draws;
    for (TestStatistic statistic : problem.statistics()) {
      if (statistic instanceof LeastPValue) {
        ranked.addAll(Scores.of(statistic));
      }
    }
  }

  /** Returns the most draws that are worth making when the user has not said how many. */
  public int limit() {
    return draws.limit();
  }

  /** Returns the most draws for a precision that the user set. Ranked scores are all kept. */
  public int limitOnRequest(TestStatistic statistic) {
    boolean kept = ranked.contains(Scores.of(statistic).get(0));
    return (int) Math.min(kept ? 4L * MOST_KEPT : 1 << 30, 1024L * limit());
  }

  /** Draws until every query's schedule is content. */
  public void run(List<Query> queries) {
    boolean reused = uses.incrementAndGet() > USES_BEFORE_KEEPING;
    List<Query> open = new ArrayList<>(queries);
    while (!open.isEmpty()) {
      int end = open.stream().mapToInt(query -> query.target).min().orElseThrow();
      Pass pass = new Pass(draws, end);
      Set<Score> kept = new LinkedHashSet<>();
      for (Query query : open) {
        Threshold threshold = query.thresholds.get(0);
        if (ranked.contains(threshold.score()) || (reused && end <= MOST_KEPT)) {
          query.thresholds.forEach(each -> kept.add(each.score()));
        } else {
          pass.count(threshold, query.countedDraws, query.counted);
          query.countedDraws = end;
        }
      }
      if (reused) {
        kept.forEach(score -> sample(score).expectReuse());
      }
      finish(pass, kept, end);
      for (Query query : open) {
        if (query.target == end) {
          look(query, end);
        }
      }
      open.removeIf(query -> !query.isOpen());
    }
  }

  private void finish(Pass pass, Collection<Score> kept, int end) {
    if (kept.stream().allMatch(score -> sample(score).values().length >= end)) {
      pass.run(problem);
      return;
    }
    synchronized (this) {
      kept.forEach(score -> pass.keep(score, sample(score)));
      pass.run(problem);
    }
  }

  private SimulatedScores sample(Score score) {
    return samples.computeIfAbsent(score, key -> new SimulatedScores());
  }

  private void look(Query query, int end) {
    long[] hits = new long[query.thresholds.size()];
    List<SimulatedScores> parts = new ArrayList<>();
    if (query.countedDraws == end) {
      hits[0] = query.counted.get();
    } else {
      for (int i = 0; i < hits.length; i++) {
        Threshold threshold = query.thresholds.get(i);
        parts.add(sample(threshold.score()));
        hits[i] = parts.get(i).countFrom(threshold.value(), end);
      }
    }
    query.look(
        hits.length == 1 ? new Estimate(hits[0], end, 1) : JointRanks.estimate(parts, hits, end),
        hits);
  }

  /** Describes the null distribution of statistics by their first {@code size} draws. */
  public List<NullSummary> describe(List<TestStatistic> statistics, int size, String method) {
    finish(new Pass(draws, size), new LinkedHashSet<>(Scores.of(statistics)), size);
    List<NullSummary> summaries = new ArrayList<>();
    for (TestStatistic statistic : statistics) {
      List<SimulatedScores> parts = Scores.of(statistic).stream().map(this::sample).toList();
      double[] values =
          statistic instanceof LeastPValue
              ? JointRanks.scores(parts, size)
              : Arrays.copyOf(parts.get(0).values(), size);
      double[] ascending = values.clone();
      Arrays.sort(ascending);
      DoubleUnaryOperator quantile = level -> ascending[(int) Math.ceil(level * size) - 1];
      summaries.add(
          new NullSummary(
              method,
              Arrays.stream(values).filter(value -> value == 0).count() / (double) size,
              quantile.applyAsDouble(0.9),
              quantile.applyAsDouble(0.95),
              quantile.applyAsDouble(0.99),
              values));
    }
    return summaries;
  }
}
