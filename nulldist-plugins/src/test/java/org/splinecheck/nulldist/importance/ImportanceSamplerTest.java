package org.splinecheck.nulldist.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.PValue;
import org.splinecheck.nulldist.simulation.Draws;
import org.splinecheck.nulldist.simulation.Searched;
import org.splinecheck.nulldist.simulation.SpectralDraws;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

class ImportanceSamplerTest {
  private static void serially(int tasks, Supplier<IntConsumer> worker) {
    IntStream.range(0, tasks).forEach(worker.get());
  }

  private static PValue pValue(Spectrum spectrum, Supremum supremum, double score, long seed) {
    return ImportanceSampler.pValue(
            new ImportanceSampler.Context(spectrum, seed, 0.002, ImportanceSamplerTest::serially),
            supremum,
            score,
            OptionalLong.empty(),
            "importance")
        .orElseThrow();
  }

  /** With one eigenvalue both statistics increase with F = z²/(R/r). */
  @ParameterizedTest
  @CsvSource({"gml, 20, 5", "gml, 20, 1e12", "gml, 1000000, 30000", "gcv, 20, 5", "gcv, 500, 1e6"})
  void matchesTheClosedFormForOneEigenvalue(String name, int df, double f) {
    Spectrum spectrum = Searched.spectrum(1, df, 2);
    Searched supremum = Searched.of(name, spectrum);
    PValue p = pValue(spectrum, supremum, supremum.of(new double[] {f}, df, 0), 1);
    assertThat(p.log()).isCloseTo(FRatio.logTail(f, 1, df), within(1e-3));
  }

  /**
   * With equal eigenvalues the statistic increases with F = (Σz²/K)/(R/r), but z has a direction.
   */
  @Test
  void matchesTheClosedFormForEqualEigenvalues() {
    Spectrum spectrum = Searched.spectrum(8, 90, 0);
    Searched supremum = Searched.of("gml", spectrum);
    double[] squares = new double[8];
    Arrays.fill(squares, 1e9);
    assertThat(pValue(spectrum, supremum, supremum.of(squares, 90, 0), 1).log())
        .isCloseTo(FRatio.logTail(1e9, 8, 90), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "gml, 20, 78, 4, 9",
    "gml, 12, 0, 4, 7",
    "gml, 6, 1, 2, 7",
    "gcv, 20, 78, 4, 0.15",
    "gcv, 30, 0, 4, 0.6",
    "gml, 20, 78, 4, 0.3"
  })
  void agreesWithPlainSimulationWhereBothReach(
      String name, int rank, int df, double decay, double score) {
    Spectrum spectrum = Searched.spectrum(rank, df, decay);
    Searched supremum = Searched.of(name, spectrum);
    Draws draws = new SpectralDraws(spectrum, 9);
    Draws.Batch batch = draws.batch(List.of());
    double hits = 0;
    int blocks = 307_200 / draws.blockSize();
    for (int block = 0; block < blocks; block++) {
      batch.draw(block);
      hits += Arrays.stream(batch.scores(supremum)).filter(value -> value >= score).count();
    }
    PValue p = pValue(spectrum, supremum, score, 1);
    assertThat(hits).isGreaterThan(100);
    double error = Math.hypot(p.relativeError().orElseThrow(), 1 / Math.sqrt(hits));
    assertThat(p.log())
        .isCloseTo(Math.log(hits / (draws.blockSize() * blocks)), within(3.5 * error));
  }

  @ParameterizedTest
  @CsvSource({
    "gml, 98, 0, 440",
    "gcv, 98, 0, 3",
    "gml, 20, 78, 460",
    "gml, 100, 1000000, 50000",
    "gcv, 100, 1000000, 0.05"
  })
  void staysPreciseFarIntoTheTail(String name, int rank, int df, double score) {
    Spectrum spectrum = Searched.spectrum(rank, df, 4);
    PValue first = pValue(spectrum, Searched.of(name, spectrum), score, 1);
    PValue second = pValue(spectrum, Searched.of(name, spectrum), score, 2);
    assertThat(first.log10()).isLessThan(-25);
    assertThat(first.relativeError().orElseThrow()).isLessThan(0.05);
    assertThat(first.log()).isCloseTo(second.log(), within(0.15));
  }
}
