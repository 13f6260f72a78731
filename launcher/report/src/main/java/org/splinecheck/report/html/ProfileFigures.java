package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.FamilyWords;
import org.splinecheck.report.words.Numbers;

/**
 * The charts of some profiles along one axis, on common scales, with their legends and captions.
 */
final class ProfileFigures {
  private final Observations seen;
  private final Result result;
  private final List<Profile> profiles;
  private final String note;
  private final List<ProfileCharts> charts;
  private final ResidualScale.Units units;
  private final DataAxes axes;
  private final Range rows;

  /** Takes the profiles, and a sentence on how they were chosen or made. */
  ProfileFigures(Observations seen, List<Profile> ofRows, String note) {
    this.seen = seen;
    profiles = ofRows.stream().map(each -> each.pooled(seen)).toList();
    this.note = note;
    result = seen.result();
    List<ResidualScale.Units> suited =
        profiles.stream().map(each -> ResidualScale.choose(seen, each)).distinct().toList();
    ResidualScale.Units common = suited.size() == 1 ? suited.get(0) : ResidualScale.Units.OWN;
    units = common;
    charts =
        profiles.stream()
            .map(each -> new ProfileCharts(seen, each, ResidualScale.of(common, seen, each)))
            .toList();
    axes = DataAxes.of(FamilyWords.scale(result) + (isAdjusted() ? ", adjusted" : ""), profiles);
    rows = union(each -> each.profile().around(each.residuals()));
  }

  /** Returns the charts of the only profile at full width, each with its legend and caption. */
  Markup large() {
    ProfileCharts only = charts.get(0);
    List<Legend.Key> fitKeys = fitKeys(isAdjusted() ? "adjusted data" : "data");
    fitKeys.add(Legend.area("band", "95% band"));
    List<Legend.Key> keys = new ArrayList<>();
    keys.add(
        Shares.suit(result)
            ? Legend.dot("dots", "observed share less the model")
            : Scatter.key(result.n(), isAdjusted() ? "partial residual" : "residual"));
    keys.add(Legend.line("spline", "departure"));
    keys.addAll(bandKeys());
    Markup figures = new Markup();
    figures.add(
        Figure.of(
            fitKeys,
            List.of(only.data(Chart.Size.WIDE, axes)),
            fitCaption() + held() + " " + note));
    figures.add(
        Figure.of(
            keys,
            List.of(only.residuals(Chart.Size.WIDE, residualRange(), showsTolerance())),
            departureCaption() + reading()));
    if (isFaint()) {
      figures.add(
          Figure.of(
              List.of(),
              List.of(only.departureAlone(Chart.Size.WIDE)),
              "The same departure on a scale of its own, since it is small beside the noise."));
    }
    return figures;
  }

  /** Returns the two charts of each profile side by side, under its title unless that is empty. */
  Markup small(List<String> titles) {
    List<Legend.Key> keys = fitKeys("rows");
    keys.addAll(bandKeys());
    List<Markup> panels = new ArrayList<>();
    for (int i = 0; i < charts.size(); i++) {
      ProfileCharts each = charts.get(i);
      panels.add(Figure.titled(titles.get(i), each.data(Chart.Size.HALF, axes)));
      panels.add(
          Figure.titled(
              titles.get(i), each.residuals(Chart.Size.HALF, residualRange(), showsTolerance())));
    }
    for (int i = 0; i < charts.size() && isFaint(); i++) {
      panels.add(Figure.titled(titles.get(i), charts.get(i).departureAlone(Chart.Size.HALF)));
    }
    return Figure.of(keys, panels, note + held() + reading());
  }

  private Range union(Function<ProfileCharts, Range> range) {
    return charts.stream().map(range).reduce(Range.of(), (a, b) -> a.with(b.low(), b.high()));
  }

  private boolean any(Predicate<ProfileCharts> condition) {
    return charts.stream().anyMatch(condition);
  }

  private boolean isAdjusted() {
    return profiles.stream().anyMatch(Profile::isAdjusted);
  }

  private boolean isApart() {
    return any(each -> !each.apart().isEmpty());
  }

  /** With many rows a departure can be certain, and yet too small to see among them. */
  private boolean isFaint() {
    return isApart() && union(each -> Range.of(each.departure())).width() < 0.1 * rows.width();
  }

  private Range residualRange() {
    Range range = rows.showing(union(ProfileCharts::band)).with(0);
    return showsTolerance() ? range.with(-1.2 * nearestLimit(), 1.2 * nearestLimit()) : range;
  }

  private double nearestLimit() {
    return union(each -> Range.of(each.limits())).low();
  }

  /** A limit far beyond the residuals would flatten them to a line. */
  private boolean showsTolerance() {
    return nearestLimit() < 4 * rows.width();
  }

  private List<Legend.Key> fitKeys(String dots) {
    List<Legend.Key> keys = new ArrayList<>();
    keys.add(
        Shares.suit(result)
            ? Shares.key()
            : Scatter.key(charts.get(0).profile().points().x().length, dots));
    Traces.of(seen, profiles.get(0).points()).ifPresent(traces -> keys.add(traces.key()));
    keys.add(Legend.line("model", result.calibration().isPresent() ? "prediction" : "model"));
    if (any(ProfileCharts::showsTaylor)) {
      keys.add(Legend.line("taylor", "Taylor approximation"));
    }
    keys.add(
        Legend.line(
            "spline",
            result.calibration().isPresent() ? "calibration curve" : "model plus spline"));
    return keys;
  }

  private List<Legend.Key> bandKeys() {
    List<Legend.Key> keys = new ArrayList<>(List.of(Legend.area("band", "95% band")));
    if (isApart()) {
      keys.add(Legend.line("apart", "band excludes zero"));
    }
    if (showsTolerance()) {
      keys.add(Legend.line("limit", "tolerance, " + Words.tolerance(result)));
    }
    return keys;
  }

  private String fitCaption() {
    String caption =
        result.fit().maxDeparture() == 0
            ? "The spline adds nothing to the model, so the two curves coincide."
            : "The model, and the model with a smooth spline added.";
    if (any(ProfileCharts::showsTaylor)) {
      caption +=
          " The tests use the curve's Taylor approximation in its parameters, which differs from it by up to "
              + Numbers.of(charts.get(0).taylorGap())
              + ".";
    }
    if (Shares.suit(result)) {
      caption += " Each point pools neighbouring rows.";
    } else if (result.n() > Scatter.MOST_DOTS) {
      caption +=
          " All "
              + Words.count(result.n(), "row")
              + " are drawn, as cells shaded by the logarithm of their count; a lone row still shows.";
    }
    return caption;
  }

  private String held() {
    return isAdjusted()
        ? profiles.stream()
            .filter(Profile::isAdjusted)
            .map(each -> Markup.clip(each.adjustment(), 300))
            .distinct()
            .collect(
                Collectors.joining("; ", " The curves are drawn, and the data adjusted, to ", "."))
        : "";
  }

  private String departureCaption() {
    String finding =
        !result.rejected()
            ? "No lack of fit was found, so any departure may be chance."
            : isApart()
                ? "Its band excludes zero in the marked stretches."
                : "Its band holds zero at each single point, but the test weighs them all together.";
    return "What the model leaves, and the spline's estimate of the departure. "
        + finding
        + " The band is Wahba's Bayesian one, point by point: it shows where to look, and the test decides.";
  }

  /** Returns what is needed to square the residuals' charts with the verdict. */
  private String reading() {
    String text =
        switch (units) {
          case PERCENT -> " Residuals are per cents of the model's value.";
          case WEIGHTED ->
              " Each residual is divided by the standard deviation that its weight implies.";
          case OWN ->
              seen.isWeighted() && result.family().isEmpty()
                  ? " Residuals are in the response's own units, before the weights."
                  : "";
        };
    if (result.tolerance().isPresent() && !showsTolerance()) {
      text += " The tolerance, " + Words.tolerance(result) + ", lies far outside the chart.";
    }
    double drawn = profiles.stream().mapToDouble(Profile::reach).max().orElse(0);
    if (result.rejected() && drawn < 0.9 * result.fit().maxDeparture()) {
      text +=
          " The largest departure, "
              + Numbers.of(result.fit().departure(), 3)
              + ", is at a row where the other covariates add to it.";
    }
    return text;
  }
}
