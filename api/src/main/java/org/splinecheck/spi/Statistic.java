package org.splinecheck.spi;

/** A lack-of-fit test. It is prepared once per design, and then scores many responses. */
public interface Statistic extends Plugin {
  /**
   * Returns the statistic for a design. The interfaces that it implements decide which null methods
   * serve it.
   *
   * @throws NotApplicableException if the test makes no sense on this design
   */
  TestStatistic prepare(Design design, Options options);

  /** Returns the statistic as it is reported, given its score. */
  default double report(double score, Design design) {
    return score;
  }

  /**
   * Returns whether the test itself answers for the directions that U adds to X. If not, the engine
   * judges those by an F test and combines the two steps.
   */
  default boolean coversAddedTerms() {
    return false;
  }

  /**
   * Returns whether the test calls {@link Design#fitted}. Its design then belongs to one response,
   * and is prepared and simulated afresh for each.
   */
  default boolean usesFittedValues() {
    return false;
  }
}
