package org.splinecheck.tests;

import org.splinecheck.spi.Design;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

/**
 * Wahba's generalized maximum likelihood test: exp(-rlrt/N), which rejects when small. For a known
 * dispersion it is rlrt itself.
 */
public final class Gml implements Statistic {
  @Override
  public String name() {
    return "gml";
  }

  @Override
  public String description() {
    return "Generalized maximum likelihood test (Wahba); best at a bend or two";
  }

  @Override
  public TestStatistic prepare(Design design, Options options) {
    return new SearchScore.Restricted(design.spectrum());
  }

  @Override
  public double report(double score, Design design) {
    Spectrum spectrum = design.spectrum();
    return spectrum.isDispersionKnown() ? score : Math.exp(-score / spectrum.contrasts());
  }
}
