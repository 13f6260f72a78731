package org.splinecheck.report.html;

import java.util.Comparator;
import java.util.List;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Result;

/** Chooses the pictures of a fit, by the number of smooth covariates. */
final class FitFigures {
  private static final int MOST_SLICES = 6;

  private FitFigures() {}

  /** Returns the figures; {@code compact} ones are for one group among several. */
  static Markup of(Result result, boolean compact) {
    try {
      return draw(result, compact);
    } catch (InputException | ComputationException e) {
      // The tests stand even if the model cannot be evaluated away from the data.
      return Words.aside("The fit could not be drawn. " + e.getMessage());
    }
  }

  private static Markup draw(Result result, boolean compact) {
    List<String> smooth = result.kernel().smooth();
    Baseline baseline = Baseline.of(result.fit(), smooth);
    List<Slice> slices =
        smooth.stream()
            .map(name -> Slice.of(baseline, Covariate.of(result.fit().data().column(name))))
            .toList();
    if (slices.size() == 1) {
      SliceCharts charts = new SliceCharts(result, slices.get(0));
      return compact ? charts.small() : charts.large();
    }
    Markup figures = new Markup();
    int most = compact ? 2 : MOST_SLICES;
    if (slices.size() > 2) {
      figures.add(
          Words.aside(
              "Of the "
                  + slices.size()
                  + " smooth covariates, the map shows the two along which the departure varies most"
                  + (slices.size() > most
                      ? ", and the charts show the first " + most + "."
                      : ".")));
      slices = slices.stream().sorted(Comparator.comparingDouble(Slice::swing).reversed()).toList();
    }
    if (result.fit().maxDeparture() == 0) {
      figures.add(Words.aside("The spline adds nothing to the model, so the map is flat."));
    }
    figures.add(
        new DepartureMap(slices.get(0), slices.get(1))
            .figure(new Chart.Size(640, compact ? 320 : 460)));
    slices.stream().limit(most).forEach(each -> figures.add(new SliceCharts(result, each).small()));
    return figures;
  }
}
