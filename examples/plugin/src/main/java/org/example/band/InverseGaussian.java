package org.example.band;

import java.util.List;
import java.util.Optional;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;

/** The inverse Gaussian family, for waiting times and other skewed amounts. */
public final class InverseGaussian implements Family {
  @Override
  public String name() {
    return "inverse-gaussian";
  }

  @Override
  public String description() {
    return "Positive amounts whose variance grows as the cube of their mean";
  }

  @Override
  public List<Link> links() {
    return List.of(Link.LOG, Link.INVERSE, Link.IDENTITY);
  }

  @Override
  public double variance(double mean) {
    return mean * mean * mean;
  }

  @Override
  public double deviance(double y, double mean) {
    return (y - mean) * (y - mean) / (y * mean * mean);
  }

  @Override
  public Optional<String> objection(double y, double weight) {
    return y > 0 ? Optional.empty() : Optional.of("an amount is above 0");
  }
}
