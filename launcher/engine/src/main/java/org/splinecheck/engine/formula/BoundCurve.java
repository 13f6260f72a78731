package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.ParameterSpace;

/** A nonlinear model on its rows. */
class BoundCurve implements BoundModel {
  /**
   * The right side of a curve.
   *
   * @param numeric the columns that it uses as numbers
   * @param columns all that it reads, apart from those of its parameters' groups
   * @param meanAt the mean on any rows
   * @param magnitudes the sizes that suit each symbol, which only a search asks for
   */
  record Right(
      List<String> numeric,
      List<String> columns,
      Function<Table, MeanFunction> meanAt,
      Supplier<Map<String, List<Double>>> magnitudes) {}

  private final String responseName;
  private final double[] response;
  private final Right right;
  private final CurveParameters parameters;
  private final List<String> covariates;
  private final MeanFunction mean;
  private final ParameterSpace space;

  BoundCurve(Quantity response, Right right, CurveParameters parameters, Table rows) {
    this.responseName = response.label();
    this.response = response.finiteValues(rows);
    this.right = right;
    this.parameters = parameters;
    this.covariates = CurveParameters.withGroups(right.columns(), parameters.slots(), rows);
    this.mean = right.meanAt().apply(rows);
    this.space = parameters.space(right.magnitudes());
  }

  @Override
  public String responseName() {
    return responseName;
  }

  @Override
  public double[] response() {
    return response;
  }

  @Override
  public List<String> covariates() {
    return covariates;
  }

  @Override
  public List<String> numericCovariates() {
    return right.numeric();
  }

  @Override
  public MeanFunction mean() {
    return mean;
  }

  @Override
  public MeanFunction meanAt(Table rows) {
    return right.meanAt().apply(rows);
  }

  @Override
  public ParameterSpace space() {
    return space;
  }

  @Override
  public Map<String, Double> start(Map<String, Double> given) {
    double[] start = forFitting(parameters.start(given));
    Map<String, Double> known = new LinkedHashMap<>();
    for (int j = 0; j < start.length; j++) {
      if (Double.isFinite(start[j])) {
        known.put(parameters.names().get(j), start[j]);
      }
    }
    return known;
  }

  /** Returns the mean's parameters, given those that are reported. */
  double[] forFitting(double[] reported) {
    return reported;
  }

  @Override
  public List<Warning> warnings(double[] theta) {
    List<String> held = new ArrayList<>();
    for (int j = 0; j < theta.length; j++) {
      if (isHeld(theta, j)) {
        held.add(parameters.names().get(j) + " = " + Messages.number(theta[j]));
      }
    }
    return held.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                "at-bound",
                "The fit ended on a bound, and is held there: "
                    + String.join(", ", held)
                    + ". The tests and the other standard errors treat that as known. If the data pull far past it, the lack of fit may be the bound's."));
  }
}
