package org.splinecheck.spi;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** The statistics that need p-values on one design, and how hard to work for them. */
public interface NullProblem {
  /** Returns the design. */
  Design design();

  /** Returns the statistics. */
  List<TestStatistic> statistics();

  /** Returns the same statistics prepared for the design of {@link Observation#refit}. */
  List<TestStatistic> statistics(Design refitted);

  /** Returns the seed. A p-value may depend on it, but never on the number of threads. */
  long seed();

  /** Returns the number of draws, if the user fixed it. */
  OptionalLong draws();

  /** Returns the standard error that a simulated p-value must reach, if the user set one. */
  default OptionalDouble precision() {
    return OptionalDouble.empty();
  }

  /**
   * Returns the level, if all that matters is on which side of it a statistic's p-value lies, as in
   * a power study. Simulation may then stop as soon as that is clear.
   */
  OptionalDouble level(int statistic);

  /**
   * Runs tasks 0 to {@code tasks - 1} on the user's threads, in any order, and waits for them.
   *
   * @param worker called once by each thread that takes part, so it can hold working space
   */
  void inParallel(int tasks, Supplier<IntConsumer> worker);
}
