package org.splinecheck.engine.expression;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What to write in place of a function that other programs have. */
final class Habits {
  private static final String SPLINE =
      "For a spline in the model write ns(x, 4), in a linear formula. To test a line against a"
          + " spline, write only 'y ~ x': splinecheck adds the spline.";

  /** Each remedy, after the names that call for it. */
  private static final List<List<String>> REMEDIES =
      List.of(
          List.of("s lo loess pspline spline cr smooth.spline", SPLINE),
          List.of("te ti t2", "Write ns(x, 3)*ns(z, 3), in a linear formula."),
          List.of(
              "rcs",
              "A restricted cubic spline on k knots is ns(x, k - 1): for rcs(x, 5) write ns(x, 4), in a linear formula."),
          List.of("pol polym", "Write poly(x, 2), in a linear formula."),
          List.of("C catg ordered as.character relevel", "Write factor(g), in a linear formula."),
          List.of("interaction", "Write a:b, in a linear formula."),
          List.of("Error random re", "Write a random intercept as (1 | id), in a linear formula."),
          List.of("Q", "Write an odd name in backticks, as in `body mass`."),
          List.of("as.numeric as.double as.integer float", "Write the column's name alone."),
          List.of("center centre", "Write x - mean(x), or scale(x, scale = FALSE)."),
          List.of("standardize zscore", "Write scale(x)."),
          List.of("pow power", "Write a power as x^2."),
          List.of("sqr square", "Write x^2 for a square, and sqrt(x) for a root."),
          List.of("e", "Write exp(x)."),
          List.of("lg", "Write log10(x)."),
          List.of("maximum", "Write pmax(x, 0)."),
          List.of("minimum", "Write pmin(x, 0)."),
          List.of("if IF iif if_else where", "Write ifelse(x < 1, a, b)."),
          List.of("logit", "Write qlogis(p)."),
          List.of("expit invlogit inv.logit ilogit sigmoid", "Write plogis(x)."),
          List.of("probit norminv", "Write qnorm(p)."),
          List.of("Phi normcdf normdist", "Write pnorm(x, mean, sd)."),
          List.of("erf", "Write 2*pnorm(x*sqrt(2)) - 1."),
          List.of("erfc", "Write 2*pnorm(-x*sqrt(2))."),
          List.of("arctan arcsin arccos", "Write atan, asin or acos."),
          List.of("ceil", "Write ceiling(x)."),
          List.of("LL.4 hill fpl", "Write --curve 'y ~ logistic4(x)'."),
          List.of("LL.5", "Write --curve 'y ~ logistic5(x)'."),
          List.of("MM.2 micmen", "Write --curve 'y ~ michaelis_menten(x)'."),
          List.of("SSasympOff", "Write Asym*(1 - exp(-exp(lrc)*(x - c0)))."),
          List.of("SSasympOrig", "Write SSasymp(x, Asym, 0, lrc)."),
          List.of(
              "quantile",
              "Write the numbers, as in c(2, 5). ns(x, 4) puts its knots at quantiles by itself."),
          List.of(
              "c seq", "A list of values can follow %in%, or be the knots or breaks of a term."));

  private Habits() {}

  /** Returns the equivalent of an unknown function, given the names that are known. */
  static Optional<String> equivalent(String function, Collection<String> known) {
    String bare = function.replaceFirst("^(np|numpy|math|Math)\\.", "");
    for (List<String> remedy : REMEDIES) {
      if (List.of(remedy.get(0).split(" ", -1)).contains(bare)) {
        return Optional.of(remedy.get(1));
      }
    }
    return known.stream()
        .filter(bare::equalsIgnoreCase)
        .findFirst()
        .map(name -> "Write " + name + ".");
  }

  /** Returns what to write in place of a character that has no meaning. */
  static String character(int c) {
    return switch (c) {
      case '$' ->
          "Write a column by its name alone, as x for data$x; an odd name goes in backticks.";
      case '×', '·', '⋅', '∗' -> "Write * for a product.";
      case '÷' -> "Write / for a quotient.";
      case '²', '³' -> "Write a power as x^2; a name that holds it goes in backticks.";
      case '√' -> "Write sqrt(x).";
      case '≤', '≥', '≠' -> "Write <=, >= or !=.";
      case '{', '}' -> "Write parentheses.";
      case '“', '”', '‘', '’' -> "Write text in plain quotes, as in \"A\".";
      case '?' -> "Write a choice as ifelse(x < 1, a, b).";
      default -> "Remove it, or write a name that holds it in backticks, as in `dose (mg/l)`.";
    };
  }
}
