package org.splinecheck.engine;

import com.google.common.base.Suppliers;
import com.google.inject.Module;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.engine.formula.Models;
import org.splinecheck.engine.rows.ColumnsInUse;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.study.PowerSimulation;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Found;
import org.splinecheck.engine.wiring.PluginFolder;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.Plugin;

/**
 * Tests whether a regression model fits.
 *
 * <pre>{@code
 * Result result = SplineCheck.create()
 *     .model("hardness ~ dens").kernel("pspline:knots=10").tests("rlrt")
 *     .run(Table.of("dens", dens, "hardness", hardness));
 * }</pre>
 *
 * <p>An instance is immutable and thread-safe: each setter checks its value and returns a new one.
 * Keep an instance to test many tables; those with one linear design share its reduction and its
 * draws. Bad settings or data raise {@link InputException}, and a fit or a series that does not
 * converge raises {@link ComputationException}.
 */
public final class SplineCheck {
  private final Specification settings;
  private final Progress progress;
  private final Supplier<Analysis> analysis;

  private SplineCheck(Specification settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
    this.analysis = Suppliers.memoize(() -> new Analysis(settings, progress, false));
  }

  /**
   * Returns the default settings, with the plugins on the module path or the class path.
   *
   * @param overrides Guice modules that add or replace bindings. A plugin is bound to its interface
   *     annotated {@code @Named} with its name, and listed in a {@code MapBinder} from names to
   *     that interface; {@link Defaults} is bound too.
   */
  public static SplineCheck create(Module... overrides) {
    return create(List.of(), overrides);
  }

  /**
   * Returns the default settings, with third-party plugins as well.
   *
   * @param pluginFolders folders of jars: plugins, modular or plain, and the libraries they need
   * @param overrides as for {@link #create(Module...)}
   * @throws InputException naming the jar, if one is broken or repeats a plugin's name
   */
  public static SplineCheck create(List<Path> pluginFolders, Module... overrides) {
    List<Found> found = new ArrayList<>(Found.installed());
    if (!pluginFolders.isEmpty()) {
      found.addAll(PluginFolder.load(pluginFolders));
    }
    return new SplineCheck(
        new Specification(Registry.of(found, List.of(overrides))), (task, done, total) -> {});
  }

  Specification settings() {
    return settings;
  }

  /** Returns the library's version. */
  public static String version() {
    try (InputStream in = SplineCheck.class.getResourceAsStream("version.txt")) {
      return new String(
              Objects.requireNonNull(in).readAllBytes(), java.nio.charset.StandardCharsets.UTF_8)
          .strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the plugins of a kind, such as {@code Kernel.class}, by name. */
  public <T extends Plugin> Map<String, T> plugins(Class<T> kind) {
    return Collections.unmodifiableMap(settings.registry().all(kind));
  }

  /** Returns the names that {@link #option} takes: those of the command line's long options. */
  public static List<String> optionNames() {
    return Specification.names();
  }

  /**
   * Sets an option by its name, from text; with no value it goes back to its default. Only {@code
   * test}, {@code smooth}, {@code start} and {@code bounds} take several values.
   */
  public SplineCheck option(String name, String... values) {
    return new SplineCheck(settings.with(name, List.of(values)), progress);
  }

  /** Returns the options that have been set, in the form that {@link #option} takes. */
  public Map<String, List<String>> options() {
    return settings.texts();
  }

  /** Sets a linear null model, such as {@code y ~ poly(x, 2) + batch}, in place of any curve. */
  public SplineCheck model(String formula) {
    return option("model", formula);
  }

  /**
   * Sets a linear null model whose columns are given. The formula supplies the response and any
   * random effects. Its other terms are only shown, so write any that it cannot say as names in
   * backticks. Run it on the matrix's data, which may have more columns.
   */
  public SplineCheck model(String formula, ModelMatrix matrix) {
    return new SplineCheck(settings.withModel(Models.given(formula, matrix)), progress);
  }

  /** Sets a nonlinear null model, such as {@code y ~ a*exp(b*x)} or {@code y ~ logistic4(x)}. */
  public SplineCheck curve(String formula) {
    return option("curve", formula);
  }

  /** Sets a nonlinear null model that is written in Java, given its columns and parameters. */
  public SplineCheck curve(
      String response, List<String> covariates, List<String> parameters, CurveFunction mean) {
    return new SplineCheck(
        settings.withCurve(Models.lambda(response, covariates, parameters, mean)), progress);
  }

  /** Tests given predictions, as in {@code y ~ p}, in place of any model. Nothing is fitted. */
  public SplineCheck predictions(String formula) {
    return option("predictions", formula);
  }

  /**
   * Sets the distribution of the response, such as {@code poisson} or {@code binomial:link=probit}.
   */
  public SplineCheck family(String family) {
    return option("family", family);
  }

  /** Sets starting values for some or all of a curve's parameters. */
  public SplineCheck start(Map<String, Double> values) {
    return option(
        "start",
        new TreeMap<>(values)
            .entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .toArray(String[]::new));
  }

  /**
   * Limits a parameter of the curve, beside any others that are limited already. An end may be
   * infinite. A parameter whose fit ends on a limit is held there, with the warning {@code
   * at-bound}.
   */
  public SplineCheck bounds(String parameter, double low, double high) {
    Map<String, String> all =
        Choice.pairs(String.join(",", options().getOrDefault("bounds", List.of())));
    all.put(parameter, low + ":" + high);
    return option(
        "bounds",
        all.entrySet().stream()
            .map(each -> each.getKey() + "=" + each.getValue())
            .toArray(String[]::new));
  }

  /**
   * Sets the condition that a row must meet to be used, such as {@code site == "A" & dose < 50}.
   */
  public SplineCheck subset(String condition) {
    return option("subset", condition);
  }

  /** Returns whether the subset rules out every row. {@link #runBy} passes over such a group. */
  public boolean excludes(Table rows) {
    return settings.find(OptionKey.SUBSET).filter(subset -> subset.excludes(rows)).isPresent();
  }

  /**
   * Sets whether the first test is taken in every direction that the design suggests, and a
   * rejection is cross-checked. By default it is, unless a test, a smooth or a kernel is set.
   */
  public SplineCheck scan(boolean scan) {
    return option("scan", Boolean.toString(scan));
  }

  /**
   * Sets along what to look for a departure: columns, expressions such as {@code log(dose)}, or
   * {@code fitted()}.
   */
  public SplineCheck smooth(String... columns) {
    return option("smooth", columns);
  }

  /** Sets the alternative, such as {@code pspline:degree=1,knots=10}. */
  public SplineCheck kernel(String kernel) {
    return option("kernel", kernel);
  }

  /** Sets the tests, such as {@code gml} or {@code lmp:sigma=rice}. The first gives the verdict. */
  public SplineCheck tests(String... tests) {
    return option("test", tests);
  }

  /** Sets how p-values are computed, such as {@code monte-carlo}. */
  public SplineCheck nullMethod(String method) {
    return option("null-method", method);
  }

  /** Fixes the number of simulated data sets. */
  public SplineCheck draws(long draws) {
    return option("draws", Long.toString(draws));
  }

  /** Sets the standard error that a simulated p-value must reach, in place of 0.002. */
  public SplineCheck precision(double standardError) {
    return option("precision", Double.toString(standardError));
  }

  /** Sets the seed of the simulation. */
  public SplineCheck seed(long seed) {
    return option("seed", Long.toString(seed));
  }

  /** Returns the seed, whether it was set or is the default. */
  public long seed() {
    return settings.seed();
  }

  /** Sets the number of threads. No result depends on it. */
  public SplineCheck threads(int threads) {
    return option("threads", Integer.toString(threads));
  }

  /** Sets the level of the verdict. */
  public SplineCheck alpha(double alpha) {
    return option("alpha", Double.toString(alpha));
  }

  /** Returns the level, whether it was set or is the default. */
  public double alpha() {
    return settings.alpha();
  }

  /** Sets the inverse variances: a column, or an expression such as {@code 1/x^2}. */
  public SplineCheck weights(String expression) {
    return option("weights", expression);
  }

  /** Sets what is assumed of the errors. */
  public SplineCheck errors(ErrorModel errors) {
    return option("errors", Specification.nameOf(errors));
  }

  /** Sets the model of the errors by the name of its plugin, with any options. */
  public SplineCheck errorCovariance(String errors) {
    return option("errors", errors);
  }

  /**
   * Gives each value of some columns a random intercept, in a linear model or a curve. {@code
   * block/plot} nests one column in another.
   */
  public SplineCheck cluster(String... columns) {
    return option("cluster", columns);
  }

  /** Sets the column that gives the order of time, in place of the rows' own order. */
  public SplineCheck order(String column) {
    return option("order", column);
  }

  /** Sets the departure that is harmless, in units of the response. */
  public SplineCheck tolerance(double departure) {
    return option("tolerance", Double.toString(departure));
  }

  /** Sets the departure that is harmless, as a percentage of the range of the response. */
  public SplineCheck tolerancePercent(double percent) {
    return option("tolerance", percent + "%");
  }

  /**
   * Sets the departure that is harmless, as a percentage of the model's value at each point. With a
   * {@link #tolerance} too, the greater of the two holds.
   */
  public SplineCheck relativeTolerance(double percent) {
    return option("relative-tolerance", percent + "%");
  }

  /** Sets who hears of the progress of long work. */
  public SplineCheck progress(Progress listener) {
    return new SplineCheck(settings, listener);
  }

  /** Checks, without data, that the options go together, and returns this instance. */
  public SplineCheck validate() {
    Objects.requireNonNull(analysis.get());
    return this;
  }

  /**
   * Returns the columns that {@link #run(Table)} or {@link #runBy} would read of a table, which
   * needs no rows.
   *
   * @throws InputException if it lacks one
   */
  public RequiredColumns requiredColumns(Table table, String... by) {
    ColumnsInUse used = ColumnsInUse.of(settings, table, List.of(by));
    return new RequiredColumns(used.by(), used.columns(), used.responses(settings, table));
  }

  /** Tests the model on a table. */
  public Result run(Table table) {
    return analysis.get().run(table);
  }

  /** Tests γ = 0 in a problem given as raw matrices. */
  public Result run(Matrices matrices) {
    return analysis.get().run(matrices);
  }

  /**
   * Tests the model on each group of rows that agree in some columns, in order of first appearance.
   * Rows whose cell there is missing form a group of their own, {@code NA}.
   */
  public List<GroupResult> runBy(Table table, String... columns) {
    return analysis.get().run(table, List.of(columns));
  }

  /**
   * Tests each data set of a study, and returns how often each test rejected: in the order of the
   * cells, then of the tests. The response is {@code y}, unless the model's left side names
   * another.
   */
  public List<Power> power(Study study) {
    return power(study, 0, study.replications());
  }

  /**
   * Runs only the replications from {@code from} up to but not including {@code to}. Every range
   * gives the same cells and tests, and {@link Power#plus} adds them up to those of a single run.
   */
  public List<Power> power(Study study, int from, int to) {
    return new PowerSimulation(study.plan(), settings, progress).run(from, to);
  }
}
