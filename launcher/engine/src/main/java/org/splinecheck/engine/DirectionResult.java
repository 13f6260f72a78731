package org.splinecheck.engine;

import java.util.List;
import org.splinecheck.api.PValue;

/**
 * What the first test found in one direction.
 *
 * @param name such as {@code dose}, {@code log(dose)}, {@code additive}, {@code fitted()} or {@code
 *     x:z}
 * @param kind what sort of direction it is
 * @param columns the columns that it reads; the factor is last
 * @param kernel its alternative
 * @param p the p-value in this direction alone
 * @param adjusted 1 - (1 - p)^(1/w), for the direction's share w of the level
 */
public record DirectionResult(
    String name, Kind kind, List<String> columns, KernelFit kernel, PValue p, PValue adjusted) {

  /** The sorts of direction. Later releases may add more. */
  public enum Kind {
    /** Along one covariate, or an expression that the user named. */
    COVARIATE,
    /** Along the logarithm of one covariate. */
    LOG_SCALE,
    /** Along several covariates at once; by default, a sum of a curve in each. */
    SEVERAL,
    /** Along the null model's fitted values. */
    FITTED,
    /** The interaction of two covariates. */
    PAIR,
    /** Along a covariate, apart in each level of a factor. */
    BY_LEVEL
  }
}
