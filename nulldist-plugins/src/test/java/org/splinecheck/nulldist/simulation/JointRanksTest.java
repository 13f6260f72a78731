package org.splinecheck.nulldist.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JointRanksTest {
  /** By symmetry the data are as likely to be any of the pooled draws, so the level is exact. */
  @Property(seed = "1", tries = 200)
  void ranksTheDataAsOneMoreDraw(@ForAll long seed) {
    Random random = new Random(seed);
    int draws = 30;
    double[][] pooled = new double[3][draws + 1];
    for (double[] part : pooled) {
      Arrays.setAll(part, i -> Math.max(0, random.nextGaussian()));
    }
    IntUnaryOperator leastRank =
        i ->
            (int)
                Arrays.stream(pooled)
                    .mapToLong(
                        part -> Arrays.stream(part).filter(value -> value >= part[i]).count())
                    .min()
                    .orElseThrow();
    List<SimulatedScores> samples = new ArrayList<>();
    long[] hits = new long[3];
    for (int part = 0; part < 3; part++) {
      samples.add(new SimulatedScores());
      samples.get(part).extendTo(Arrays.copyOf(pooled[part], draws));
      hits[part] = samples.get(part).countFrom(pooled[part][draws], draws);
    }
    assertThat(JointRanks.estimate(samples, hits, draws).hits())
        .isEqualTo(
            IntStream.range(0, draws)
                .filter(i -> leastRank.applyAsInt(i) <= leastRank.applyAsInt(draws))
                .count());
  }
}
