package org.splinecheck.engine.study;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.study.Scope.Range;

/** Makes the sampler of each kind of noise, checking its parameters in one cell. */
final class NoiseSamplers {
  private NoiseSamplers() {}

  static Sampler of(Noise noise, Scope scope) {
    if (noise instanceof Noise.StudentT t) {
      return studentT(t, scope);
    } else if (noise instanceof Noise.Mixture mixture) {
      return mixture(mixture, scope);
    } else if (noise instanceof Noise.Ar1 ar1) {
      return ar1(ar1, scope);
    } else if (noise instanceof Noise.RandomSpline spline) {
      return randomSpline(spline, scope);
    }
    double[] sd = sd(((Noise.Normal) noise).sd(), scope);
    return (errors, random, context) -> Arrays.setAll(errors, i -> sd[i] * random.nextGaussian());
  }

  private static double[] sd(String text, Scope scope) {
    return scope.values("sd", text, Range.NOT_NEGATIVE);
  }

  /** t = z / √(χ²/df), and χ²/df is gamma with shape df/2 and scale 2/df. */
  private static Sampler studentT(Noise.StudentT noise, Scope scope) {
    double df = scope.value("df", noise.df(), Range.POSITIVE);
    double[] scale = scope.values("scale", noise.scale(), Range.NOT_NEGATIVE);
    return (errors, random, context) ->
        Arrays.setAll(
            errors,
            i -> scale[i] * random.nextGaussian() / Math.sqrt(random.nextGamma(df / 2, 2 / df)));
  }

  private static Sampler mixture(Noise.Mixture noise, Scope scope) {
    double[] ends =
        noise.weights().stream()
            .mapToDouble(text -> scope.value("weight", text, Range.NOT_NEGATIVE))
            .toArray();
    for (int k = 1; k < ends.length; k++) {
      ends[k] += ends[k - 1];
    }
    double total = ends[ends.length - 1];
    if (total == 0) {
      throw new InputException("The weights of the mixture are all 0. Make one of them larger.");
    }
    List<double[]> means =
        noise.means().stream().map(text -> scope.values("mean", text, Range.FINITE)).toList();
    List<double[]> sds = noise.sds().stream().map(text -> sd(text, scope)).toList();
    return (errors, random, context) -> {
      for (int row = 0; row < errors.length; row++) {
        double u = total * random.nextDouble();
        int k = 0;
        while (k < ends.length - 1 && u >= ends[k]) {
          k++;
        }
        errors[row] = means.get(k)[row] + sds.get(k)[row] * random.nextGaussian();
      }
    };
  }

  /** u₁ = z₁ and uₜ = ρuₜ₋₁ + √(1 - ρ²)zₜ, so that every u has variance 1. */
  private static Sampler ar1(Noise.Ar1 noise, Scope scope) {
    double rho = scope.value("rho", noise.rho(), Range.CORRELATION);
    double innovation = Math.sqrt(1 - rho * rho);
    double[] sd = sd(noise.sd(), scope);
    return (errors, random, context) -> {
      int[] order = context.timeOrder();
      double u = 0;
      for (int time = 0; time < order.length; time++) {
        u = rho * u + (time == 0 ? 1 : innovation) * random.nextGaussian();
        errors[order[time]] = sd[order[time]] * u;
      }
    };
  }

  private static Sampler randomSpline(Noise.RandomSpline noise, Scope scope) {
    double size = Math.sqrt(scope.value("b", noise.b(), Range.NOT_NEGATIVE));
    double[] sd = sd(noise.sd(), scope);
    return (errors, random, context) -> {
      double[] spline = context.spline(random);
      Arrays.setAll(errors, i -> size * spline[i] + sd[i] * random.nextGaussian());
    };
  }
}
