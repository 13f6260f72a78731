package org.splinecheck.engine.study;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;

/** The data sets of one cell, any of which can be made without the others. For one thread. */
final class DataSets implements Sampler.Context {
  private final int cell;
  private final long seed;
  private final Specification specification;
  private final Table design;
  private final String response;
  private final double[] mean;
  private final Sampler noise;
  private final Supplier<int[]> timeOrder;
  private final Supplier<KernelProcess> process;

  DataSets(
      Scenarios scenarios, int cell, long seed, Specification specification, Analysis analysis) {
    this.cell = cell;
    this.seed = seed;
    this.specification = specification;
    design = scenarios.design(cell);
    response = response(specification.responseNames(), design);
    mean = scenarios.mean(cell);
    noise = scenarios.noise(cell, mean);
    timeOrder =
        Suppliers.memoize(
            () ->
                specification
                    .find(OptionKey.ORDER)
                    .map(name -> Coordinate.orderOf(design.column(name).numbers()))
                    .orElseGet(() -> IntStream.range(0, mean.length).toArray()));
    process = Suppliers.memoize(() -> new KernelProcess(analysis.design(pilot()), design));
  }

  /** Returns the name on the left of a formula; of several, the one that the design lacks. */
  private static String response(List<String> names, Table design) {
    return names.stream()
        .filter(name -> design.find(name).isEmpty())
        .findFirst()
        .orElse(names.isEmpty() ? "y" : names.get(0));
  }

  int cell() {
    return cell;
  }

  Table get(int replication) {
    double[] errors = new double[mean.length];
    noise.fill(errors, Streams.ofReplication(seed, cell, replication), this);
    return noise.drawsResponses()
        ? design.with(Column.ofNumbers(response, errors))
        : withErrors(errors);
  }

  /** Returns the truth with a little noise: the engine builds its basis only for a response. */
  private Table pilot() {
    double size = 1e-3 * Arrays.stream(mean).map(Math::abs).filter(m -> m > 0).min().orElse(1);
    double least = 1e-6 * Arrays.stream(mean).map(Math::abs).max().orElse(1);
    RandomDataGenerator random = Streams.ofReplication(seed, cell, -1);
    double[] errors = new double[mean.length];
    Arrays.setAll(errors, row -> Math.max(size, least) * random.nextGaussian());
    return withErrors(errors);
  }

  private Table withErrors(double[] errors) {
    Arrays.setAll(errors, row -> mean[row] + errors[row]);
    return design.with(Column.ofNumbers(response, errors));
  }

  @Override
  public Specification specification() {
    return specification;
  }

  @Override
  public int[] timeOrder() {
    return timeOrder.get();
  }

  @Override
  public double[] spline(RandomDataGenerator random) {
    return process.get().draw(random);
  }
}
