package org.splinecheck.engine.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.formula.Models;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * Suggests how to mend a model that is rejected. Each term that suits the leading direction is
 * tried beside the model, and the simplest that accounts for the spline's gain is named.
 */
public final class NextStep {
  /** Beyond this many rows each trial takes noticeable time, so only single terms are tried. */
  private static final int MOST_ROWS_SEARCHED = 50_000;

  private static final List<Integer> SPLINE_DF = List.of(3, 4, 6, 9, 14);

  private static final Set<DirectionResult.Kind> EVERY_COVARIATE =
      Set.of(DirectionResult.Kind.SEVERAL, DirectionResult.Kind.FITTED);
  private static final int DIRECTIONS_ASKED = 3;

  private final Departure departure;
  private final Cases cases;
  private final Direction direction;
  private final TermText text;

  private final Map<String, Double> gains = new HashMap<>();

  private NextStep(Departure departure) {
    this(departure, departure.examination().direction());
  }

  /** Prepares to account for a departure by the terms of some direction. */
  private NextStep(Departure departure, Direction direction) {
    this.departure = departure;
    this.direction = direction;
    cases = departure.cases();
    text = new TermText(direction, cases);
  }

  /** Returns a sentence for a scan that rejects, given the departure in its leading direction. */
  public static String of(Scan scan, Departure leading) {
    if (leading.cases().specification().predictions().isPresent()) {
      return "Recalibrate the predictions on data like these, or judge with --tolerance whether the gap matters.";
    }
    double[] theta = leading.design().expansion().theta();
    if (IntStream.range(0, theta.length).anyMatch(j -> leading.cases().model().isHeld(theta, j))) {
      return "Widen the bound that the fit ended on, to see whether the misfit is the bound's or the curve's.";
    }
    DirectionResult.Kind kind = scan.leader().direction().kind();
    NextStep leader = new NextStep(leading);
    if (kind != DirectionResult.Kind.SEVERAL && kind != DirectionResult.Kind.FITTED) {
      return leader.sentence();
    }
    // These two point at no covariate, so the directions that do are asked for a term.
    List<NextStep> others =
        scan.evidence().stream()
            .filter(each -> !EVERY_COVARIATE.contains(each.direction().kind()))
            .limit(DIRECTIONS_ASKED)
            .map(each -> new NextStep(leading, each.direction()))
            .toList();
    if (leading.design().expansion().isLinear()) {
      for (NextStep other : others) {
        for (String term : other.simpleTerms()) {
          if (other.isEnough(term)) {
            return "Add " + term + " to the model.";
          }
        }
      }
    }
    return kind == DirectionResult.Kind.FITTED
        ? leading
            .design()
            .linearization()
            .map(FamilySummary::otherLinks)
            .orElseGet(leader::transformation)
        : scan.evidence().stream()
            .filter(each -> !EVERY_COVARIATE.contains(each.direction().kind()))
            .findFirst()
            .map(each -> new NextStep(Departure.of(each, 1)).sentence())
            .orElse("Use --scan to see which covariate is at fault.");
  }

  private String sentence() {

    if (!departure.design().expansion().isLinear()) {
      return direction.kind() == DirectionResult.Kind.BY_LEVEL
          ? "Give a parameter a value for each level, as in p[" + text.column(1) + "], or use --by."
          : "Try a curve with one more parameter, which can bend " + near() + ".";
    }
    List<String> simple = simpleTerms();
    Optional<String> best = simple.stream().max(Comparator.comparingDouble(this::gain));
    if (best.isPresent()
        && (isEnough(best.get()) || direction.kind() == DirectionResult.Kind.PAIR)) {
      return "Add " + best.get() + " to the model.";
    }
    String by = direction.kind() == DirectionResult.Kind.BY_LEVEL ? ":" + text.factor() : "";
    int most = Math.min(direction.coordinates().get(0).distinct().length - 2, 2 * cases.rows() / 7);
    List<String> splines =
        SPLINE_DF.stream()
            .filter(df -> df <= most)
            .map(df -> "ns(" + text.scale(0) + ", " + df + ")" + by)
            .toList();
    if (cases.rows() > MOST_ROWS_SEARCHED && !splines.isEmpty()) {
      double spent = Arrays.stream(departure.smoother().spent()).sum();
      int last = (int) SPLINE_DF.stream().filter(df -> df < spent + 1).count();
      return "Try adding " + splines.get(Math.min(last, splines.size() - 1)) + " to the model.";
    }
    return splines.stream()
        .filter(this::isEnough)
        .findFirst()
        .map(term -> "Add " + term + " to the model, or fit a curve of the right shape.")
        .orElse(
            "No one term mends it. Fit a curve of another shape, which can bend " + near() + ".");
  }

  private List<String> simpleTerms() {
    String x = text.scale(0);
    String square = "I(" + x + "^2)";
    return switch (direction.kind()) {
      case PAIR ->
          firstNew(
              x + ":" + text.scale(1),
              square + ":" + text.scale(1),
              x + ":I(" + text.scale(1) + "^2)");
      case BY_LEVEL -> firstNew(x + ":" + text.factor(), square + ":" + text.factor());
      default ->
          Stream.of(
                  firstNew(x, square, "I(" + x + "^3)", "I(" + x + "^4)"),
                  direction.kind() == DirectionResult.Kind.LOG_SCALE
                      ? firstNew(text.column(0), "I(" + text.column(0) + "^2)")
                      : List.<String>of())
              .flatMap(List::stream)
              .toList();
    };
  }

  /** Returns the first of some terms that the model does not hold already, if any. */
  private List<String> firstNew(String... terms) {
    return Arrays.stream(terms).filter(term -> gain(term) > 0).limit(1).toList();
  }

  private double gain(String term) {
    return gains.computeIfAbsent(term, this::tryTerm);
  }

  /** Returns the fall in the residual sum of squares that a term brings. */
  private double tryTerm(String term) {
    Span model = departure.design().model();
    try {
      MeanFunction added = Models.linear(text.column(0) + " ~ " + term).bind(cases.data()).mean();
      double[] theta = new double[added.parameters().size()];
      Whitening whitening = departure.design().whitening();
      // Its first column is a constant, which only the model may bring.
      Span larger =
          model.extend(
              theta.length - 1, j -> whitening.apply(added.derivative(theta, j + 1)), Span.SPANNED);
      if (larger.rank() == model.rank()) {
        return 0;
      }
      double[] along = larger.remove(departure.examination().observed().residuals().clone());
      return Vectors.dot(along, along);
    } catch (InputException undefined) {
      return 0;
    }
  }

  /**
   * Returns whether what a term leaves of the spline's gain is little more than noise would give.
   */
  private boolean isEnough(String term) {
    double[] before = departure.examination().observed().residuals();
    double[] after = departure.residuals();
    double splineGain = Vectors.dot(before, before) - Vectors.dot(after, after);
    double spent = Arrays.stream(departure.smoother().spent()).map(a -> a * (2 - a)).sum();
    double byChance = departure.smoother().variance() * (spent + 2 * Math.sqrt(2 * spent));
    return gain(term) > 0.5 * splineGain
        && splineGain - gain(term) < Math.max(byChance, 0.005 * splineGain);
  }

  private String near() {
    return "near "
        + Places.cell(
            cases.data(), direction.columns().get(0), Departure.largest(departure.values()));
  }

  private String transformation() {
    double[] fitted = direction.coordinates().get(0).values();
    double[] values = departure.values();
    double mean = Arrays.stream(fitted).average().orElseThrow();
    boolean convex =
        IntStream.range(0, values.length)
                .mapToDouble(row -> values[row] * Math.pow(fitted[row] - mean, 2))
                .sum()
            > 0;
    String response = cases.model().responseName();
    if (convex
        && cases.data().find(response).isPresent()
        && Vectors.range(cases.response()).low() > 0) {
      return "The effects seem to multiply rather than add: model log("
          + Expression.quote(response)
          + ").";
    }
    return "The effects do not add on this scale, but "
        + (convex ? "grow" : "level off")
        + " together: transform "
        + response
        + ", or add the interactions of the strongest terms.";
  }
}
