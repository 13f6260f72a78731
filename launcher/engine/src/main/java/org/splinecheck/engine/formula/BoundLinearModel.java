package org.splinecheck.engine.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Source;
import org.splinecheck.spi.MeanFunction;

/** A linear formula on its rows, with its factor levels and centres fixed. */
class BoundLinearModel implements BoundModel {
  private final String responseName;
  private final double[] response;
  private final ModelColumns matrix;
  private final List<Quantity> offsets;
  private final Centring centring;
  private final double[] centres;
  private final MeanFunction mean;

  BoundLinearModel(Quantity left, Terms terms, Table rows) {
    responseName = left.label();
    response = left.finiteValues(rows);
    matrix = new ModelColumns(terms, rows);
    centring = new Centring(matrix);
    offsets = terms.offsets().stream().map(each -> each.fixedOn(rows)).toList();
    double[][] bases = new double[matrix.bases.size()][];
    centres = new double[bases.length];
    for (int b = 0; b < bases.length; b++) {
      bases[b] = matrix.bases.get(b).of(matrix.bases.get(b).quantity().finiteValues(rows));
      centres[b] = centring.allows(b) ? average(bases[b]) : 0;
    }
    double[][] known =
        offsets.stream().map(each -> each.finiteValues(rows)).toArray(double[][]::new);
    mean = new LinearMean(matrix.columns, bases, centres, codes(matrix, rows), known, rows.rows());
    refuseOverflow(bases, rows);
  }

  /** Sums differences from the first value, so that a constant is centred to exactly 0. */
  private static double average(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values.length > 0 && Double.isFinite(sum) ? values[0] + sum / values.length : 0;
  }

  /** Finite bases can still have a product that is not. Only a column that might is made. */
  private void refuseOverflow(double[][] bases, Table rows) {
    double[] largest = new double[bases.length];
    for (int b = 0; b < bases.length; b++) {
      double size = 1;
      for (double value : bases[b]) {
        double distance = Math.abs(value - centres[b]);
        size = distance > size ? distance : size;
      }
      largest[b] = size;
    }
    for (int j = 0; j < matrix.columns.size(); j++) {
      ModelColumn column = matrix.columns.get(j);
      double bound = 1;
      for (Map.Entry<Integer, Integer> power : column.powers().entrySet()) {
        bound *= Math.pow(largest[power.getKey()], power.getValue());
      }
      if (!Double.isFinite(bound)) {
        double[] values = mean.derivative(new double[matrix.columns.size()], j);
        Messages.requireFinite(values, column.name(), List.of(), rows);
      }
    }
  }

  private static short[][] codes(ModelColumns matrix, Table rows) {
    short[][] codes = new short[matrix.factors.size()][];
    for (int f = 0; f < codes.length; f++) {
      codes[f] = matrix.factors.get(f).codes(rows);
    }
    return codes;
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
    return List.copyOf(matrix.covariates);
  }

  @Override
  public List<String> numericCovariates() {
    return List.copyOf(matrix.numericCovariates);
  }

  @Override
  public MeanFunction mean() {
    return mean;
  }

  @Override
  public MeanFunction meanAt(Table rows) {
    return meanAt(rows, centres);
  }

  /** Returns the mean of some terms with each column as it is written. */
  static MeanFunction uncentred(Terms terms, Table rows) {
    Quantity unused = Quantity.of(new Node.Literal(0, 0), new Source(""));
    BoundLinearModel bound = new BoundLinearModel(unused, terms, rows);
    return bound.meanAt(rows, new double[bound.centres.length]);
  }

  private MeanFunction meanAt(Table rows, double[] centres) {
    double[][] bases = new double[matrix.bases.size()][];
    for (int b = 0; b < bases.length; b++) {
      bases[b] = matrix.bases.get(b).of(matrix.bases.get(b).quantity().values(rows));
    }
    double[][] known = offsets.stream().map(each -> each.values(rows)).toArray(double[][]::new);
    return new LinearMean(matrix.columns, bases, centres, codes(matrix, rows), known, rows.rows());
  }

  @Override
  public boolean isThroughOrigin() {
    return matrix.columns.stream().noneMatch(ModelColumn::isIntercept);
  }

  @Override
  public Optional<double[][]> reporting() {
    for (double centre : centres) {
      if (centre != 0) {
        return Optional.of(centring.toRaw(centres));
      }
    }
    return Optional.empty();
  }
}
