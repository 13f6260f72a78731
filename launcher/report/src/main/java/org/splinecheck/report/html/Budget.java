package org.splinecheck.report.html;

import java.util.Optional;
import java.util.function.Supplier;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;

/** Keeps a page under 2 MB, by leaving out figures once the verdicts to come need the room. */
final class Budget {
  private static final int PAGE = 1_850_000;
  private static final int KEPT_FOR_A_SECTION = 8_000;
  private static final int SMALLEST_FIGURE = 20_000;

  private final Markup page;
  private int sectionsLeft;

  Budget(Markup page, int sections) {
    this.page = page;
    this.sectionsLeft = sections;
  }

  void sectionDone() {
    sectionsLeft--;
  }

  /** Returns the bytes that one long table may take: enough for about a thousand rows. */
  int forTable() {
    return Math.max(2_000, Math.min(200_000, (PAGE - page.bytes()) / sectionsLeft / 4));
  }

  /** Returns the figures if there is room for them, and otherwise says so. */
  Markup ifRoom(Supplier<Markup> figures) {
    return within(figures).orElseGet(Budget::leftOut);
  }

  /** Returns the figures if there is room for them. */
  Optional<Markup> within(Supplier<Markup> figures) {
    long room = PAGE - page.bytes() - (long) KEPT_FOR_A_SECTION * sectionsLeft;
    return room < SMALLEST_FIGURE
        ? Optional.empty()
        : Optional.of(attempt(figures)).filter(drawn -> drawn.bytes() <= room);
  }

  static Markup leftOut() {
    return Words.aside(
        "Figures are left out to keep the page small. Run this part alone to see them.");
  }

  private static Markup attempt(Supplier<Markup> figures) {
    try {
      return figures.get();
    } catch (InputException | ComputationException e) {
      // The tests stand even if the model cannot be evaluated away from the data.
      return Words.aside("A figure could not be drawn. " + e.getMessage());
    }
  }
}
