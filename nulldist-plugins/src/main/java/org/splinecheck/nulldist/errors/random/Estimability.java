package org.splinecheck.nulldist.errors.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.RandomTerm;
import org.splinecheck.spi.SpectralFrame;

/** Refuses random terms that the data cannot determine, or that are too many to fit. */
final class Estimability {
  /** The coefficients of crossed factors, the largest aside, make a dense matrix of this order. */
  private static final int MOST_CROSSED = 1000;

  private static final int MOST_PARAMETERS = 28;

  private Estimability() {}

  /** Judges the terms by their counts and columns. */
  static void checkTerms(List<RandomTerm> given) {
    List<RandomTerm> terms = RandomDesign.inOrder(given);
    int parameters = 0;
    long crossed = 0;
    for (int t = 0; t < terms.size(); t++) {
      RandomTerm term = terms.get(t);
      checkCounts(term);
      checkSlopes(term, terms);
      int size = term.names().size();
      parameters += size * (size + 1) / 2;
      if (!terms.subList(0, t).stream()
          .allMatch(inner -> Nesting.isWithin(inner, term.clusters()))) {
        crossed += (long) size * term.count();
      }
      if (crossed > MOST_CROSSED) {
        throw refusal(
            "%s is crossed with %s, and crossed factors other than the largest may have %,d random"
                + " coefficients in all, not %,d. Leave %1$s out, or test a sample of its levels.",
            term.group(), terms.get(0).group(), MOST_CROSSED, crossed);
      }
      if (parameters > MOST_PARAMETERS) {
        throw refusal(
            "With the random effects of %s there are %d variances and correlations, and the limit is"
                + " %d. Use fewer effects, or uncorrelated ones as in (x || id).",
            term.group(), parameters, MOST_PARAMETERS);
      }
    }
  }

  private static void checkCounts(RandomTerm term) {
    int rows = term.clusters().length;
    if (term.count() < 2) {
      throw refusal(
          "There is only one cluster of %s, so it has no variance to estimate. Leave it out, or"
              + " give more clusters.",
          term.group());
    }
    if (term.count() == rows) {
      throw refusal(
          "Each cluster of %s has one row, so its variance cannot be told from the noise. Leave it"
              + " out, or name a column whose values repeat.",
          term.group());
    }
    if ((long) term.count() * term.names().size() >= rows) {
      throw refusal(
          "The %,d clusters of %s have %d random effects each, too many for %,d rows to tell from"
              + " the noise. Use fewer, as in (1 | %2$s).",
          term.count(), term.group(), term.names().size(), rows);
    }
  }

  private static void checkSlopes(RandomTerm term, List<RandomTerm> terms) {
    boolean besideIntercept =
        terms.stream()
            .anyMatch(
                other ->
                    other.group().equals(term.group())
                        && other.names().contains(RandomTerm.INTERCEPT));
    for (int j = 0; besideIntercept && j < term.names().size(); j++) {
      String name = term.names().get(j);
      if (!name.equals(RandomTerm.INTERCEPT) && Nesting.isConstant(term, term.columns().get(j))) {
        throw refusal(
            "The random slope %s cannot be determined: %s does not vary within any cluster of %s."
                + " Leave it out, as in (1 | %3$s).",
            ScaledTerm.name(term, j), name, term.group());
      }
    }
  }

  /**
   * The residuals have covariance P(I + Σ d·D)P, with a known D for each variance or covariance d.
   * These are determined if the matrices PDP and P are linearly independent, which they almost
   * surely are if and only if their products with one random vector are.
   */
  static void checkBeside(RandomDesign design, SpectralFrame model) {
    double[] probe = model.project(new SplittableRandom(1).doubles(design.rows(), -1, 1).toArray());
    double[] sums = design.sums(probe);
    double size = Sums.dot(probe, probe);
    List<double[]> earlier = new ArrayList<>(List.of(probe));
    for (Lambda.Entry entry : Lambda.identity(design.sizes()).entries()) {
      double[] product = design.addEffects(new double[probe.length], 1, pick(design, entry, sums));
      model.project(product);
      boolean absorbed = Sums.dot(product, product) < 1e-20 * size;
      double before = Sums.dot(product, product);
      for (double[] other : earlier) {
        Sums.addTo(product, -Sums.dot(product, other) / Sums.dot(other, other), other);
      }
      if (absorbed || Sums.dot(product, product) < 1e-16 * before) {
        RandomTerm term = design.terms().get(entry.term()).term();
        throw refusal(
            absorbed
                ? "The random effect %s cannot be determined: the fixed terms already fit each"
                    + " cluster of %s. Keep it as a fixed term or as a random one, or give more"
                    + " clusters."
                : "The random effect %s cannot be determined: the clusters of %s do not tell it from"
                    + " the noise and the other random effects. Leave it out, or give more clusters.",
            ScaledTerm.name(term, entry.row()),
            term.group());
      }
      earlier.add(product);
    }
  }

  /** Multiplies coefficients by the symmetric matrix that is 1 at an entry in each cluster. */
  private static double[] pick(RandomDesign design, Lambda.Entry entry, double[] sums) {
    double[] picked = new double[sums.length];
    int size = design.terms().get(entry.term()).size();
    for (int at = design.start(entry.term()); at < design.start(entry.term() + 1); at += size) {
      picked[at + entry.row()] = sums[at + entry.column()];
      picked[at + entry.column()] = sums[at + entry.row()];
    }
    return picked;
  }

  /** Refuses an estimate at which the noise has all but vanished. */
  static void checkNoise(RandomDesign design, Lambda lambda) {
    for (Lambda.Entry entry : lambda.entries()) {
      if (Math.abs(lambda.get(entry)) > VarianceSearch.LARGEST / 2) {
        throw refusal(
            "The random effects of %s fit the rows almost exactly, and leave no noise to estimate."
                + " If the rows of a cluster are copies, keep one of each and leave %1$s out.",
            design.terms().get(entry.term()).term().group());
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on this module's path.
  private static InputException refusal(String format, Object... values) {
    return new InputException(String.format(Locale.ROOT, format, values));
  }
}
