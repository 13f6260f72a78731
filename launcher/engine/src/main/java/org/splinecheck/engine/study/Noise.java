package org.splinecheck.engine.study;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;

/** The distribution of a study's errors. Each parameter is the text of an expression. */
public sealed interface Noise extends Serializable {
  /** Returns the parameters. */
  List<String> expressions();

  /** Independent normal errors. */
  record Normal(String sd) implements Noise {
    @Override
    public List<String> expressions() {
      return List.of(sd);
    }
  }

  /** A scale times Student's t. */
  record StudentT(String df, String scale) implements Noise {
    @Override
    public List<String> expressions() {
      return List.of(df, scale);
    }
  }

  /** A mixture of normals, whose weights are taken as shares of their sum. */
  record Mixture(List<String> weights, List<String> means, List<String> sds) implements Noise {
    /** Checks that the lists agree. */
    public Mixture {
      if (weights.isEmpty() || means.size() != weights.size() || sds.size() != weights.size()) {
        throw new InputException(
            "A mixture needs one component or more, each with a weight, a mean and an sd.");
      }
      weights = List.copyOf(weights);
      means = List.copyOf(means);
      sds = List.copyOf(sds);
    }

    @Override
    public List<String> expressions() {
      return Stream.of(weights, means, sds).flatMap(List::stream).toList();
    }
  }

  /** A stationary autoregression, with its marginal sd. */
  record Ar1(String rho, String sd) implements Noise {
    @Override
    public List<String> expressions() {
      return List.of(rho, sd);
    }
  }

  /** √b Zg + sd e, for the kernel's Z and standard normal g and e. */
  record RandomSpline(String b, String sd) implements Noise {
    @Override
    public List<String> expressions() {
      return List.of(b, sd);
    }
  }

  /** Responses from a family, with the truth as their mean and the variance φV/w. */
  record OfFamily(String family, String weights, String dispersion) implements Noise {
    @Override
    public List<String> expressions() {
      return List.of(weights, dispersion);
    }
  }
}
