package org.splinecheck.io.input.layout;

import java.util.List;

/** What a row of summaries may give, and the words, as stems, that label such a row. */
enum Statistic {
  SUM("total totals grandtotal subtotal sum summe gesamt somme suma totale totaal", ""),
  MEAN("mean average avg arithmeticmean mittelwert moyenne", ""),
  SD("stdev stddev standarddeviation", "sd std"),
  SE("", "se sem"),
  CV("", "cv rsd"),
  VARIANCE("", "var variance"),
  MIN("", "min minimum"),
  MAX("", "max maximum"),
  RANGE("", "range"),
  COUNT("", "count n"),
  /** One that running sums cannot check. */
  OTHER(
      "median geomean geometricmean harmean harmonicmean trimmean trimmedmean weightedmean weightedaverage",
      "slope intercept");

  private final String sure;
  private final String possible;

  Statistic(String sure, String possible) {
    this.sure = sure;
    this.possible = possible;
  }

  /** Returns the words that few but summaries have. */
  List<String> sureWords() {
    return words(sure);
  }

  /** Returns those that are also people, states, elements and points of the compass. */
  List<String> possibleWords() {
    return words(possible);
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }
}
