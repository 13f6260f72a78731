package org.splinecheck.nulldist;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.nulldist.simulation.Searched;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.LeastPValue;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.TestStatistic;

/** A design for tests that is nothing but its spectrum. */
record Reduced(Spectrum spectrum) implements Design {
  /** Returns eigenvalues that fall as a power of k, in groups of equal ones. */
  static Reduced of(int rank, int remainderDf, double decay, int ties) {
    double[] mu =
        IntStream.range(0, rank)
            .map(k -> k / ties)
            .mapToDouble(group -> Math.pow(group + 1.5, -decay))
            .toArray();
    return new Reduced(new Spectrum(mu, rank + remainderDf, 0));
  }

  /** Returns omnibus, lmp, gml and gcv. */
  List<TestStatistic> defaults() {
    Score lmp = QuadraticForm.ratio(spectrum.eigenvalues());
    Score gml = Searched.of("gml", spectrum);
    Score gcv = Searched.of("gcv", spectrum);
    return List.of(least(lmp, gml, gcv), lmp, gml, gcv);
  }

  static LeastPValue least(Score... parts) {
    return new LeastPValue(
        List.of(parts).stream().map(part -> new LeastPValue.Part("part", "", part)).toList());
  }

  /** Returns noise with a bend whose first component has this expected square. */
  Observation bent(double size, long seed) {
    Random random = new Random(seed);
    double[] mu = spectrum.eigenvalues();
    double[] squares = new double[mu.length];
    for (int k = 0; k < mu.length; k++) {
      squares[k] = Math.pow(random.nextGaussian(), 2) + size * mu[k] / mu[0];
    }
    return new Data(this, squares, spectrum.remainderDf());
  }

  Problem problem(List<TestStatistic> statistics, long seed) {
    return new Problem(
        this,
        statistics,
        seed,
        OptionalLong.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  record Data(Design design, double[] squares, double remainder) implements Observation {
    @Override
    public double added() {
      return 0;
    }

    @Override
    public double[] residuals() {
      throw new UnsupportedOperationException();
    }

    @Override
    public double[] response() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Optional<Observation> refit(double[] errors) {
      return Optional.empty();
    }
  }

  record Problem(
      Design design,
      List<TestStatistic> statistics,
      long seed,
      OptionalLong draws,
      OptionalDouble precision,
      OptionalDouble level)
      implements NullProblem {
    Problem withDraws(long count) {
      return new Problem(design, statistics, seed, OptionalLong.of(count), precision, level);
    }

    Problem withPrecision(double error) {
      return new Problem(design, statistics, seed, draws, OptionalDouble.of(error), level);
    }

    Problem withLevel(double alpha) {
      return new Problem(design, statistics, seed, draws, precision, OptionalDouble.of(alpha));
    }

    @Override
    public List<TestStatistic> statistics(Design refitted) {
      return statistics;
    }

    @Override
    public OptionalDouble level(int statistic) {
      return level;
    }

    @Override
    public void inParallel(int tasks, Supplier<IntConsumer> worker) {
      IntStream.range(0, tasks).forEach(worker.get());
    }
  }

  @Override
  public int rows() {
    return spectrum.contrasts() + 2;
  }

  @Override
  public int modelRank() {
    return 2;
  }

  @Override
  public ErrorModel errors() {
    return ErrorModel.IID;
  }

  @Override
  public double weight(int row) {
    return 1;
  }

  @Override
  public int[] order() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int[] replicates() {
    throw new UnsupportedOperationException();
  }

  @Override
  public double[] leverages() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<double[]> unprojectedEigenvalues() {
    return Optional.empty();
  }

  @Override
  public Observation observe(double[] response) {
    throw new UnsupportedOperationException();
  }
}
