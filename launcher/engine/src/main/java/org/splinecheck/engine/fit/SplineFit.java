package org.splinecheck.engine.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.spi.RandomTerm;

/**
 * The spline fit's figures. It asks for the reduction only to go further.
 *
 * @param source gives the departure again
 */
public record SplineFit(
    String direction,
    double edf,
    double sigma,
    double departure,
    double maxDeparturePercent,
    Map<String, Double> at,
    Map<String, String> atLevels,
    List<Fit.PartialCoefficient> coefficients,
    Supplier<Departure> source)
    implements Fit {

  /** Summarises the departure in the leading direction of a scan. */
  public static SplineFit of(Scan scan, Departure leading, Supplier<Departure> source) {
    Cases cases = leading.cases();
    Direction direction = leading.examination().direction();
    double[] values = leading.values();
    int worst = Departure.largest(values);
    Map<String, Double> at = new LinkedHashMap<>();
    Map<String, String> levels = new LinkedHashMap<>();
    for (String name : values[worst] == 0 ? List.<String>of() : direction.columns()) {
      Column column = cases.data().column(name);
      if (Places.isNumeric(column)) {
        at.put(name, column.numbers()[worst]);
      } else {
        levels.put(name, column.label(worst));
      }
    }
    Smoother smoother = leading.smoother();
    Departure main =
        scan.isLedByMain() ? leading : Departure.of(scan.main(), cases.specification().alpha());
    return new SplineFit(
        direction.name(),
        smoother.edf(),
        Math.sqrt(smoother.variance()),
        values[worst] + 0.0,
        100 * Math.abs(values[worst]) / Vectors.range(cases.response()).width(),
        Collections.unmodifiableMap(at),
        Collections.unmodifiableMap(levels),
        PartialSpline.coefficients(main.smoother(), cases.model()),
        source);
  }

  @Override
  public double maxDeparture() {
    return Math.abs(departure);
  }

  @Override
  public Table data() {
    return source.get().cases().data();
  }

  @Override
  public double[] response() {
    return source.get().cases().response().clone();
  }

  @Override
  public double[] residuals() {
    return source.get().nullResiduals();
  }

  @Override
  public double[] weights() {
    Cases cases = source.get().cases();
    return IntStream.range(0, cases.rows()).mapToDouble(cases.weights()::weight).toArray();
  }

  @Override
  public double[] departures() {
    return source.get().values().clone();
  }

  @Override
  public List<Column> clusters() {
    Map<String, Column> columns = new LinkedHashMap<>();
    for (RandomTerm term : source.get().cases().randomTerms()) {
      columns.computeIfAbsent(
          term.group(),
          name ->
              Column.ofNumbers(name, Arrays.stream(term.clusters()).asDoubleStream().toArray()));
    }
    return List.copyOf(columns.values());
  }

  @Override
  public Table coordinates(Table rows) {
    return Table.of(
        source.get().examination().direction().coordinates().stream()
            .map(x -> Column.ofNumbers(x.name(), x.at(rows).clone()))
            .toList());
  }

  @Override
  public Prediction predict(Table rows) {
    return new Posterior(source.get().smoother(), source.get().cases().model()).predict(rows);
  }
}
