package org.splinecheck.engine.rows;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.engine.formula.Model;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.spi.RandomTerm;
import org.splinecheck.spi.Whitening;

/** The complete cases: the rows that an analysis uses, with its model tied to them. */
public final class Cases {
  private final Specification specification;
  private final Model parsed;
  private final Table data;
  private final Table labels;
  private final BoundModel model;
  private final double[] response;
  private final Whitening weights;
  private final Omissions omissions;
  private final int @Nullable [] timeOrder;
  private final Map<String, Coordinate> coordinates = new ConcurrentHashMap<>();
  private final Supplier<Grouping> replicates = Suppliers.memoize(this::findReplicates);
  private final Supplier<List<RandomTerm>> randomTerms =
      Suppliers.memoize(() -> RandomPart.of(specification(), data()).on(data()));

  Cases(
      Specification specification,
      Model parsed,
      Table data,
      Table labels,
      double @Nullable [] response,
      Whitening weights,
      Omissions omissions) {
    if (data.rows() < 3) {
      throw new InputException(
          ("There "
                  + (data.rows() == 1 ? "is 1 usable row" : "are " + data.rows() + " usable rows")
                  + ", too few to test. Give more rows, at distinct values. "
                  + omissions.reasons())
              .strip());
    }
    this.specification = specification;
    this.parsed = parsed;
    this.data = data;
    this.labels = labels;
    this.model = parsed.bind(Responses.coded(specification, data));
    this.response = response != null ? response : model.response();
    this.weights = weights;
    this.omissions = omissions;
    timeOrder =
        specification.find(OptionKey.ORDER).map(name -> coordinate(name).order()).orElse(null);
  }

  private Cases select(int[] rows, Omissions after) {
    return new Cases(
        specification,
        parsed,
        data.select(rows),
        labels.select(rows),
        null,
        weights.equals(Whitening.none())
            ? weights
            : Whitening.ofWeights(Arrays.stream(rows).mapToDouble(weights::weight).toArray()),
        after);
  }

  /** Returns the cases with their family's dispersion estimated. */
  public Cases quasi() {
    return new Cases(specification.quasi(), parsed, data, labels, response, weights, omissions);
  }

  /** Returns the cases without one row. */
  public Cases without(int left) {
    return select(IntStream.range(0, rows()).filter(row -> row != left).toArray(), omissions);
  }

  /** Returns the cases with another response. */
  public Cases withResponse(double[] other) {
    return new Cases(specification, parsed, data, labels, other, weights, omissions);
  }

  /** Returns the cases under other weights, which are taken as known. */
  public Cases weighted(Whitening other) {
    return new Cases(specification, parsed, data, labels, response, other, omissions);
  }

  /**
   * Returns a case for each set of replicates: their weighted mean, with the sum of their weights.
   */
  public Cases meansOf(Grouping sets) {
    int[] ids = sets.ids();
    double[] totals = new double[sets.count()];
    double[] means = new double[totals.length];
    for (int row = 0; row < ids.length; row++) {
      totals[ids[row]] += weights.weight(row);
      means[ids[row]] += weights.weight(row) / totals[ids[row]] * (response[row] - means[ids[row]]);
    }
    int[] first = sets.firstRows();
    return new Cases(
        specification,
        parsed,
        data.select(first),
        labels.select(first),
        means,
        Whitening.ofWeights(totals),
        omissions);
  }

  /** Returns a case for each set of replicates within a cluster. */
  public Cases meansOfReplicates() {
    return meansOf(replicatesInClusters());
  }

  /** Returns the cases with one row of each set of replicates, which are exact copies. */
  public Cases withoutCopies() {
    int[] originals = replicates().firstRows();
    int copies = rows() - originals.length;
    int firstCopy =
        IntStream.range(0, originals.length)
            .filter(i -> originals[i] != i)
            .findFirst()
            .orElse(originals.length);
    return select(
        originals,
        omissions.and(
            copies,
            "Every replicate is an exact copy, which would pass for proof that there is no noise, so "
                + (copies == 1
                    ? "1 copy was left out ("
                    : copies + " copies were left out (the first is ")
                + data.where(firstCopy)
                + ")."));
  }

  /** Returns whether there are replicates, and each has the same response as its fellows. */
  public boolean hasOnlyCopies() {
    int[] first = replicates().firstRows();
    int[] ids = replicates().ids();
    return first.length < rows()
        && IntStream.range(0, rows()).allMatch(row -> response[row] == response[first[ids[row]]]);
  }

  /** Returns the options. */
  public Specification specification() {
    return specification;
  }

  /** Returns the rows, with the columns that are read. */
  public Table data() {
    return data;
  }

  /** Returns the columns outside the analysis that could name groups of these rows. */
  public List<Column> labels() {
    return labels.columns();
  }

  /** Returns the number of rows. */
  public int rows() {
    return response.length;
  }

  /** Returns the model as it is shown. */
  public String formula() {
    return parsed.text();
  }

  /** Returns the model on these rows. */
  public BoundModel model() {
    return model;
  }

  /** Returns the response. */
  public double[] response() {
    return response;
  }

  /** Returns the whitening by the known weights. */
  public Whitening weights() {
    return weights;
  }

  /** Returns the rows that were left out. */
  public Omissions omissions() {
    return omissions;
  }

  /** Returns the rows in order of time. */
  public int[] timeOrder() {
    return timeOrder != null ? timeOrder : IntStream.range(0, rows()).toArray();
  }

  /** Returns the row at a position in time. */
  public int rowAt(int position) {
    return timeOrder == null ? position : timeOrder[position];
  }

  /**
   * Returns the names of the columns that are smoothed, and then of the model's other covariates.
   */
  public List<String> covariates() {
    return Stream.concat(
            ColumnsInUse.smooth(specification, data).stream(), model.covariates().stream())
        .distinct()
        .toList();
  }

  /**
   * Returns the numeric columns that are named as smooth, or else the model's, of 3 values or more.
   */
  public List<Coordinate> numericCovariates() {
    List<String> named = ColumnsInUse.smooth(specification, data);
    return (named.isEmpty() ? model.numericCovariates() : named)
        .stream()
            .filter(name -> !data.column(name).isText())
            .map(this::coordinate)
            .filter(x -> x.distinct().length >= 3)
            .toList();
  }

  /** Returns a column of finite numbers as a coordinate. */
  public Coordinate coordinate(String name) {
    String own = data.column(name).name();
    return coordinates.computeIfAbsent(
        own, key -> new Coordinate(own, List.of(own), rows -> finite(rows, own), data));
  }

  private static double[] finite(Table data, String name) {
    double[] values = data.column(name).numbers();
    for (int row = 0; row < values.length; row++) {
      if (Double.isInfinite(values[row])) {
        throw new InputException(
            name + " is infinite on " + data.where(row) + ". Correct or remove that row.");
      }
    }
    return values;
  }

  /** Returns the groups of rows that agree in every covariate. */
  public Grouping replicates() {
    return replicates.get();
  }

  /** Returns the groups of replicates that have the same random effects too. */
  public Grouping replicatesInClusters() {
    List<String> random = RandomPart.of(specification, data).columns(data);
    return random.isEmpty()
        ? replicates()
        : Grouping.of(
            Stream.concat(covariates().stream(), random.stream())
                .map(data::column)
                .map(Grouping::keys)
                .toList());
  }

  /** Returns the random terms. */
  public List<RandomTerm> randomTerms() {
    return randomTerms.get();
  }

  private Grouping findReplicates() {
    List<String> names = covariates();
    // The kernel has sorted the first covariate already, and without ties no hashing is needed.
    Coordinate first = names.isEmpty() ? null : coordinates.get(names.get(0));
    if (first != null && first.distinct().length == rows()) {
      return new Grouping(IntStream.range(0, rows()).toArray(), rows());
    }
    return names.isEmpty()
        ? new Grouping(new int[rows()], 1)
        : Grouping.of(names.stream().map(data::column).map(Grouping::keys).toList());
  }
}
