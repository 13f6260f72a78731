package org.splinecheck.engine.study;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** What a study simulates, in words. */
public final class Description {
  private Description() {}

  /** Returns a phrase for each part of a plan, under that part's key in a study file. */
  public static Map<String, String> of(Plan plan) {
    Map<String, String> parts = new LinkedHashMap<>();
    if (plan.truth() != null) {
      parts.put("truth", plan.truth());
    }
    parts.put("noise", noise(plan.noise()));
    Blueprint design = plan.design();
    parts.put(
        "design",
        design.blocks().stream()
                .map(block -> block(block, plan.vary().containsKey(Plan.N)))
                .collect(Collectors.joining(design.isGrid() ? ", crossed with " : ", beside "))
            + (design.replicates() == 1 ? "" : "; each row " + design.replicates() + " times"));
    if (!plan.vary().isEmpty()) {
      parts.put(
          "vary",
          plan.vary().entrySet().stream()
              .map(
                  each ->
                      each.getValue().stream()
                          .map(Description::number)
                          .collect(Collectors.joining(", ", each.getKey() + " = ", "")))
              .collect(Collectors.joining("; ")));
    }
    parts.put("replications", plan.replications() + " data sets in each cell");
    return Collections.unmodifiableMap(parts);
  }

  private static String block(CovariateBlock block, boolean variesN) {
    if (!(block instanceof Spaced spaced)) {
      return block.n() + " given rows of " + String.join(", ", block.names());
    }
    String spacing =
        !spaced.isRandom()
            ? "evenly spaced"
            : spaced.a() == 1 && spaced.b() == 1
                ? "uniform random"
                : "random beta(" + number(spaced.a()) + ", " + number(spaced.b()) + ")";
    return (variesN ? Plan.N : Integer.toString(spaced.n()))
        + " "
        + spacing
        + " values of "
        + spaced.name()
        + " from "
        + number(spaced.from())
        + " to "
        + number(spaced.to());
  }

  private static String noise(Noise noise) {
    if (noise instanceof Noise.Normal normal) {
      return "normal, with sd " + normal.sd();
    }
    if (noise instanceof Noise.StudentT t) {
      return "Student's t on " + t.df() + " df, times " + t.scale();
    }
    if (noise instanceof Noise.Mixture mixture) {
      return "a mixture of normals, with weights "
          + mixture.weights()
          + ", means "
          + mixture.means()
          + " and sds "
          + mixture.sds();
    }
    if (noise instanceof Noise.Ar1 ar1) {
      return "autoregressive, with correlation " + ar1.rho() + " and sd " + ar1.sd();
    }
    if (noise instanceof Noise.RandomSpline spline) {
      return "a random spline with b = "
          + spline.b()
          + ", plus normal errors with sd "
          + spline.sd();
    }
    Noise.OfFamily family = (Noise.OfFamily) noise;
    return family.family()
        + " responses, with weights "
        + family.weights()
        + " and dispersion "
        + family.dispersion();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
