package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** The columns that terms give on some rows, in the order and with the names that R gives them. */
final class ModelColumns {
  final List<ModelColumn> columns = new ArrayList<>();
  final List<Base> bases = new ArrayList<>();
  final List<Factor> factors = new ArrayList<>();
  final Set<String> covariates = new LinkedHashSet<>();
  final Set<String> numericCovariates = new LinkedHashSet<>();

  /** What columns are made from: a function, often the identity, of an expression. */
  record Base(Quantity quantity, @Nullable DoubleUnaryOperator function) {
    double[] of(double[] values) {
      return function == null ? values : Arrays.stream(values).map(function).toArray();
    }
  }

  private final Map<String, Integer> basePositions = new HashMap<>();

  ModelColumns(Terms terms, Table rows) {
    List<List<ModelColumn>> parts = new ArrayList<>();
    BitSet used = terms.used();
    BitSet isFactor = new BitSet();
    for (int v = 0; v < terms.variables().size(); v++) {
      Variable variable = terms.variables().get(v);
      if (!used.get(v)) {
        parts.add(List.of());
        continue;
      }
      covariates.addAll(variable.quantity().columns(rows));
      isFactor.set(v, variable.isFactor(rows));
      if (!isFactor.get(v) || variable.cut() != null) {
        numericCovariates.addAll(variable.quantity().numericColumns(rows));
      }
      RegressionSpline spline = variable.spline();
      parts.add(
          isFactor.get(v)
              ? indicators(variable, rows)
              : spline == null ? products(variable, rows) : basis(variable, spline, rows));
    }
    // An offset is known, so a departure is looked for along it only if there is nothing else.
    boolean onlyOffsets = numericCovariates.isEmpty();
    for (Quantity offset : terms.offsets()) {
      covariates.addAll(offset.columns(rows));
      numericCovariates.addAll(onlyOffsets ? offset.numericColumns(rows) : List.of());
    }
    if (terms.intercept()) {
      columns.add(ModelColumn.INTERCEPT);
    }
    // With no intercept, the first factor takes its place by keeping all its levels.
    boolean hasConstant = terms.intercept();
    for (int t = 0; t < terms.terms().size(); t++) {
      BitSet term = terms.terms().get(t);
      List<ModelColumn> block = List.of();
      for (int v = term.nextSetBit(0); v >= 0; v = term.nextSetBit(v + 1)) {
        List<ModelColumn> part = parts.get(v);
        if (isFactor.get(v) && hasConstant && terms.hasMargin(t, v) && !part.isEmpty()) {
          part = part.subList(1, part.size());
        }
        hasConstant |= isFactor.get(v);
        requireRoom(Math.max(1, block.size()) * part.size());
        block = v == term.nextSetBit(0) ? part : crossed(block, part);
      }
      columns.addAll(block);
    }
  }

  private List<ModelColumn> indicators(Variable variable, Table rows) {
    Factor factor = new Factor(variable, rows);
    factor.requireContrast();
    List<ModelColumn> part = new ArrayList<>();
    for (String level : factor.levels()) {
      part.add(
          new ModelColumn(variable.label() + level, Map.of(), Map.of(factors.size(), part.size())));
    }
    factors.add(factor);
    return part;
  }

  private List<ModelColumn> basis(Variable variable, RegressionSpline spline, Table rows) {
    Quantity x = variable.quantity().fixedOn(rows);
    List<DoubleUnaryOperator> functions = spline.columns(x.finiteValues(rows), variable.label());
    List<ModelColumn> part = new ArrayList<>();
    for (DoubleUnaryOperator function : functions) {
      String suffix = functions.size() > 1 ? Integer.toString(part.size() + 1) : "";
      part.add(new ModelColumn(variable.label() + suffix, Map.of(bases.size(), 1), Map.of()));
      bases.add(new Base(x, function));
    }
    return part;
  }

  private List<ModelColumn> products(Variable variable, Table rows) {
    List<ModelColumn> part = new ArrayList<>();
    for (List<Variable.Power> product : variable.products()) {
      Map<Integer, Integer> powers = new TreeMap<>();
      for (Variable.Power power : product) {
        int base = position(power.base(), rows);
        powers.put(base, powers.getOrDefault(base, 0) + power.exponent());
      }
      String suffix = variable.products().size() > 1 ? Integer.toString(part.size() + 1) : "";
      part.add(new ModelColumn(variable.label() + suffix, powers, Map.of()));
    }
    return part;
  }

  private int position(Quantity base, Table rows) {
    String key = base.expression().toString();
    Integer known = basePositions.putIfAbsent(key, bases.size());
    if (known != null) {
      return known;
    }
    bases.add(new Base(base.fixedOn(rows), null));
    return bases.size() - 1;
  }

  private static List<ModelColumn> crossed(List<ModelColumn> fast, List<ModelColumn> slow) {
    List<ModelColumn> products = new ArrayList<>();
    for (ModelColumn b : slow) {
      for (ModelColumn a : fast) {
        products.add(a.times(b));
      }
    }
    return products;
  }

  private void requireRoom(int more) {
    if (columns.size() + more > Terms.MAX_COLUMNS) {
      throw new InputException(
          "The model has too many columns: the limit is "
              + Terms.MAX_COLUMNS
              + ". Use fewer interactions or factor levels, or test each group alone with --by.");
    }
  }
}
