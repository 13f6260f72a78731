package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.splinecheck.spi.FitProblem;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.ParameterSpace;

/** A problem in fewer parameters: some are held at a value, and some are made to move together. */
final class Restriction implements MeanFunction, ParameterSpace {
  private final FitProblem whole;
  private final double[] held;

  /** The parameter that each of the whole's follows, or -1 if it is held. */
  private final int[] follows;

  /** The first of the whole's parameters that follows each. */
  private final int[] leaders;

  private final List<String> names = new ArrayList<>();

  private Restriction(FitProblem whole, double[] held, boolean pooled) {
    this.whole = whole;
    this.held = held;
    this.follows = new int[held.length];
    int[] firsts = new int[held.length];
    for (int j = 0; j < held.length; j++) {
      int leader = pooled ? whole.space().firstSibling(j) : j;
      follows[j] = !Double.isNaN(held[j]) ? -1 : leader < j ? follows[leader] : names.size();
      if (follows[j] == names.size()) {
        firsts[names.size()] = j;
        names.add(whole.function().parameters().get(j));
      }
    }
    this.leaders = Arrays.copyOf(firsts, names.size());
  }

  /** Holds each parameter at its entry, unless that is NaN. */
  static Restriction holding(FitProblem whole, double[] held) {
    return new Restriction(whole, held, false);
  }

  /** Gives each parameter the same value in every group. */
  static Restriction pooling(FitProblem whole) {
    double[] none = new double[whole.function().parameters().size()];
    Arrays.fill(none, Double.NaN);
    return new Restriction(whole, none, true);
  }

  /** Returns the smaller problem, given guesses at the whole's parameters and a test of them. */
  FitProblem problem(List<double[]> guesses, Predicate<double[]> admissible) {
    Map<String, Double> start = new LinkedHashMap<>(whole.start());
    start.keySet().retainAll(names);
    List<double[]> fewer =
        guesses.stream()
            .map(guess -> Arrays.stream(leaders).mapToDouble(j -> guess[j]).toArray())
            .toList();
    return new FitProblem(
        this,
        whole.response(),
        start,
        fewer,
        whole.covariates(),
        theta -> admissible.test(expanded(theta)),
        this);
  }

  /** Returns the whole's parameters. */
  double[] expanded(double[] theta) {
    double[] all = new double[held.length];
    Arrays.setAll(all, j -> follows[j] < 0 ? held[j] : theta[follows[j]]);
    return all;
  }

  @Override
  public List<String> parameters() {
    return names;
  }

  @Override
  public double[] values(double[] theta) {
    return whole.function().values(expanded(theta));
  }

  @Override
  public double[][] jacobian(double[] theta) {
    double[][] all = whole.function().jacobian(expanded(theta));
    for (int j = 0; j < all.length; j++) {
      if (follows[j] >= 0 && leaders[follows[j]] != j) {
        double[] sum = all[leaders[follows[j]]];
        for (int i = 0; i < sum.length; i++) {
          sum[i] += all[j][i];
        }
      }
    }
    return Arrays.stream(leaders).mapToObj(j -> all[j]).toArray(double[][]::new);
  }

  @Override
  public int[] linearParameters() {
    return Arrays.stream(whole.function().linearParameters())
        .map(j -> follows[j])
        .filter(k -> k >= 0)
        .distinct()
        .toArray();
  }

  @Override
  public double low(int parameter) {
    return whole.space().low(leaders[parameter]);
  }

  @Override
  public double high(int parameter) {
    return whole.space().high(leaders[parameter]);
  }

  @Override
  public List<Double> magnitudes(int parameter) {
    return whole.space().magnitudes(leaders[parameter]);
  }

  @Override
  public int firstSibling(int parameter) {
    int first = whole.space().firstSibling(leaders[parameter]);
    return IntStream.rangeClosed(0, parameter)
        .filter(k -> whole.space().firstSibling(leaders[k]) == first)
        .findFirst()
        .orElseThrow();
  }
}
