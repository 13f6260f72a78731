package org.splinecheck.io.input.layout;

import java.util.regex.Pattern;
import org.splinecheck.io.input.rows.Row;

/** Recognises a row of units under the names. */
final class Units {
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[].*[)\\]]|[-–—=+:]+|(?:(?:[kMGcdmµμunp]?(?:m|g|s|l|L|mol|M|V|A|W|Wh|J|N|Pa|Hz|bar|S|U|eV|Bq|Gy)"
              + "|(?i:sec|seconds?|min|minutes?|h|hrs?|hours?|d|days?|weeks?|months?|yrs?|years?|date|units?"
              + "|deg[cf]?|rad|pp[mbt]|psi|rpm|lbf?|lbs|oz|ft|in|ha|db|a\\.?u\\.?|counts?|cps|usd|eur|gbp|pct|percent)"
              + "|[°º] ?[CF]?|[KCF%‰$€£]|1(?=/))(?:\\^?-?\\d|[²³])?(?:[/*· ]|$)){1,4}");

  private Units() {}

  /** Returns whether at least half of a row's cells, the empty ones apart, are units or rules. */
  static boolean fill(Row row) {
    int unitsOverOthers = 0;
    for (int cell = 0; cell < row.size(); cell++) {
      if (row.initial(cell) != 0) {
        unitsOverOthers += UNIT.matcher(row.text(cell)).matches() ? 1 : -1;
      }
    }
    return unitsOverOthers >= 0;
  }
}
