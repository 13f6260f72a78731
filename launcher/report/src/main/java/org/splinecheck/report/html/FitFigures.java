package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.splinecheck.api.Column;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.DirectionResult.Kind;

/** Chooses the pictures of a fit, by the kind of its leading direction. */
final class FitFigures {
  private static final int MOST_ROWS_OF_CHARTS = 4;

  private final Observations seen;
  private final DirectionResult direction;
  private final boolean compact;

  private FitFigures(Observations seen, boolean compact) {
    this.seen = seen;
    this.compact = compact;
    direction = seen.result().directions().get(0);
  }

  /** Returns the figures; {@code compact} ones are for one group among several. */
  static Markup of(Observations seen, boolean compact) {
    return new FitFigures(seen, compact).draw();
  }

  private Markup draw() {
    List<String> columns = direction.columns();
    List<String> coordinates = direction.kernel().smooth();
    if (coordinates.contains(Words.FITTED_DIRECTION) || columns.size() > coordinates.size()) {
      return alongCoordinates();
    }
    if (columns.size() == 1) {
      return single(whole(Slice.of(seen.baseline(), seen.covariate(columns.get(0)))), "");
    }
    if (direction.kind() == Kind.BY_LEVEL
        || direction.kernel().name().equals("by-level")
        || !Covariate.isNumeric(seen.data().column(columns.get(1)))) {
      return within(
          columns.get(0), columns.get(1), Strata.levels(seen.data().column(columns.get(1))));
    }
    return several(columns);
  }

  private Markup single(Profile profile, String note) {
    ProfileFigures figures = new ProfileFigures(seen, List.of(profile), note);
    return compact ? figures.small(List.of("")) : figures.large();
  }

  private Markup alongCoordinates() {
    Markup figures = new Markup();
    for (Column coordinate : seen.fit().coordinates(seen.data()).columns()) {
      double[] x = coordinate.numbers();
      String name =
          coordinate.name().equals(Words.FITTED_DIRECTION) ? fittedName() : coordinate.name();
      Axis axis = Axis.linear(name, Range.of(x).padded(0.03));
      figures.add(
          single(
              Profile.averaged(seen, axis, x),
              "The curves are averages over the rows that lie at each place."));
    }
    return figures;
  }

  /** Under a link, the direction runs along the link's scale and not the response's. */
  private String fittedName() {
    return seen.result()
        .family()
        .filter(family -> !family.link().equals("identity"))
        .map(family -> "fitted value, on the " + family.link() + " scale")
        .orElse(Words.FITTED);
  }

  private Markup several(List<String> columns) {
    Baseline baseline = seen.baseline().neutralIn(columns);
    List<Slice> slices =
        columns.stream().map(name -> Slice.of(baseline, seen.covariate(name))).toList();
    if (slices.size() > 2) {
      slices = slices.stream().sorted(Comparator.comparingDouble(Slice::swing).reversed()).toList();
    }
    DepartureMap map = new DepartureMap(slices.get(0), slices.get(1));
    Markup figures = new Markup();
    if (seen.fit().maxDeparture() > 0
        && (direction.kind() == Kind.PAIR || map.showsInteraction())) {
      figures.add(map.figure(new Chart.Size(640, compact ? 320 : 420)));
      if (slices.size() == 2) {
        Covariate other = slices.get(1).covariate();
        return compact
            ? figures
            : figures.add(within(columns.get(0), other.name(), Strata.thirds(other)));
      }
    }
    if (slices.size() > most()) {
      figures.add(
          Words.aside(
              "Of the "
                  + slices.size()
                  + " covariates, these are the "
                  + most()
                  + " along which the departure varies most."));
    }
    slices.stream()
        .limit(most())
        .forEach(
            slice ->
                figures.add(
                    new ProfileFigures(seen, List.of(whole(slice)), "").small(List.of(""))));
    return figures;
  }

  /** Returns a row of charts along x for each stratum of another column, all on the same axes. */
  private Markup within(String x, String by, List<Strata.Stratum> all) {
    List<Strata.Stratum> worst =
        all.stream()
            .sorted(Comparator.comparingDouble(this::largestDeparture).reversed())
            .limit(most())
            .toList();
    Covariate covariate = seen.covariate(x);
    List<Profile> profiles = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    for (Strata.Stratum stratum : all.stream().filter(worst::contains).toList()) {
      Baseline there = seen.baseline().at(by, stratum.typical());
      String held = stratum.isExact() ? there.held(x, by) : there.held(x);
      profiles.add(
          Slice.of(there, covariate.among(stratum.rows())).with(seen, stratum.rows(), held));
      titles.add(by + (stratum.isExact() ? " = " : " from ") + Markup.clip(stratum.label(), 60));
    }
    String note =
        worst.size() == all.size()
            ? ""
            : "Of the "
                + all.size()
                + " levels of "
                + by
                + ", these are the "
                + worst.size()
                + " that depart most.";
    return new ProfileFigures(seen, profiles, note).small(titles);
  }

  private double largestDeparture(Strata.Stratum stratum) {
    return Arrays.stream(stratum.rows())
        .mapToDouble(row -> Math.abs(seen.departures()[row]))
        .max()
        .orElse(0);
  }

  private Profile whole(Slice slice) {
    return slice.with(seen, seen.all(), slice.baseline().held(slice.covariate().name()));
  }

  private int most() {
    return compact ? 2 : MOST_ROWS_OF_CHARTS;
  }
}
