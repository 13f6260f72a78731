package org.splinecheck.engine.fit;

import java.util.List;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.direction.LogScale;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.Coordinate;

/** How the coordinates of a direction are written in a formula. */
record TermText(Direction direction, Cases cases) {
  String column(int coordinate) {
    return Expression.quote(direction.coordinates().get(coordinate).columns().get(0));
  }

  /**
   * Returns a coordinate as a term; the log of a column with zeros is shifted by its least value.
   */
  String scale(int coordinate) {
    Coordinate x = direction.coordinates().get(coordinate);
    if (x.columns().equals(List.of(x.name()))) {
      return column(coordinate);
    }
    if (!x.name().equals(LogScale.nameOf(x.columns().get(0)))) {
      return x.name().matches("\\w+\\([^()]*\\)") ? x.name() : "I(" + x.name() + ")";
    }
    double[] distinct = cases.coordinate(x.columns().get(0)).distinct();
    return distinct[0] > 0
        ? x.name()
        : "log(" + column(coordinate) + " + " + Places.number(distinct[1] / 2, 1) + ")";
  }

  String factor() {
    Coordinate levels = direction.coordinates().get(1);
    return cases.data().column(levels.name()).isText()
            || cases.model().numericCovariates().contains(levels.name())
        ? column(1)
        : "factor(" + column(1) + ")";
  }
}
