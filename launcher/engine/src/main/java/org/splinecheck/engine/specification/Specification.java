package org.splinecheck.engine.specification;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Parser;
import org.splinecheck.engine.expression.Source;
import org.splinecheck.engine.formula.Model;
import org.splinecheck.engine.formula.Outcomes;
import org.splinecheck.engine.formula.Predictions;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.ErrorCovariance;

/** The options of an analysis, as given and as read. Immutable. */
public final class Specification {
  private static final long SEED = 1;
  private static final double ALPHA = 0.05;

  private final Registry registry;
  private final Map<String, List<String>> texts;
  private final Map<String, Object> values;

  /** Creates the default settings. */
  public Specification(Registry registry) {
    this(registry, Map.of(), Map.of());
  }

  private Specification(
      Registry registry, Map<String, List<String>> texts, Map<String, Object> values) {
    this.registry = registry;
    this.texts = texts;
    this.values = values;
  }

  /** Returns the plugins. */
  public Registry registry() {
    return registry;
  }

  /** Returns the names of all the options. */
  public static List<String> names() {
    return OptionKey.ALL.stream().map(key -> key.name()).toList();
  }

  /** Returns these settings with an option set, or reset if it is given no value. */
  public Specification with(String name, List<String> given) {
    OptionKey<?> key = OptionKey.named(name);
    return put(key, given, given.isEmpty() ? null : key.reader().apply(given, registry));
  }

  /** Returns these settings with a linear model that is more than its text. */
  public Specification withModel(Model model) {
    return put(OptionKey.MODEL, List.of(model.text()), model);
  }

  /** Returns these settings with a curve that has no text. */
  public Specification withCurve(Model curve) {
    return put(OptionKey.CURVE, List.of(), curve);
  }

  private Specification put(OptionKey<?> key, List<String> given, @Nullable Object value) {
    Map<String, List<String>> newTexts = new HashMap<>(texts);
    Map<String, Object> newValues = new HashMap<>(values);
    Set<String> replaced = new HashSet<>(Set.of(key.name()));
    if (value instanceof Model) {
      replaced.addAll(
          List.of(OptionKey.MODEL.name(), OptionKey.CURVE.name(), OptionKey.PREDICTIONS.name()));
    }
    newTexts.keySet().removeAll(replaced);
    newValues.keySet().removeAll(replaced);
    if (value != null) {
      newValues.put(key.name(), value);
    }
    if (!given.isEmpty()) {
      newTexts.put(key.name(), List.copyOf(given));
    }
    return new Specification(registry, newTexts, newValues);
  }

  /** Returns the options that were set, as text, in a fixed order. */
  public Map<String, List<String>> texts() {
    Map<String, List<String>> ordered = new LinkedHashMap<>();
    for (String name : names()) {
      Optional.ofNullable(texts.get(name)).ifPresent(given -> ordered.put(name, given));
    }
    return Collections.unmodifiableMap(ordered);
  }

  /** Returns an option's value, if it was set. */
  @SuppressWarnings("unchecked") // Each value was made by its own key's reader.
  public <T> Optional<T> find(OptionKey<T> key) {
    return Optional.ofNullable((T) values.get(key.name()));
  }

  /** Returns the seed. */
  public long seed() {
    return find(OptionKey.SEED).orElse(SEED);
  }

  /** Returns the level of the verdict. */
  public double alpha() {
    return find(OptionKey.ALPHA).orElse(ALPHA);
  }

  /** Returns the number of threads. */
  public int threads() {
    return find(OptionKey.THREADS)
        .map(Long::intValue)
        .orElseGet(Runtime.getRuntime()::availableProcessors);
  }

  /** Returns the model of the errors. */
  public Choice<ErrorCovariance> errors() {
    Choice<ErrorCovariance> named =
        find(OptionKey.ERRORS)
            .orElseGet(() -> registry.choose(Kind.ERRORS, nameOf(ErrorModel.IID)));
    if (!hasRandomEffects() || named.plugin().takesRandomTerms()) {
      return named;
    }
    if (!named.name().equals(nameOf(ErrorModel.IID))) {
      throw new InputException(
          "The errors "
              + named.name()
              + " cannot be combined with random effects. Leave out one of the two. A random slope, as in (x | id), allows for a correlation that fades, and --weights for an unequal variance.");
    }
    return registry.all(ErrorCovariance.class).entrySet().stream()
        .filter(entry -> entry.getValue().takesRandomTerms())
        .findFirst()
        .map(entry -> registry.choose(Kind.ERRORS, entry.getKey()))
        .orElseThrow(
            () ->
                new InputException(
                    "No error model that is present fits random effects. Add the module nulldist-plugins."));
  }

  /** Returns whether the model has a term such as {@code (1 | id)}, or clusters are named. */
  public boolean hasRandomEffects() {
    return find(OptionKey.CLUSTER).isPresent()
        || model().filter(model -> !model.random().isEmpty()).isPresent();
  }

  /** Returns the plugin that a constant stands for, if it is present. */
  public Optional<Choice<ErrorCovariance>> builtIn(ErrorModel errors) {
    return Optional.of(nameOf(errors))
        .filter(name -> registry.has(Kind.ERRORS, name))
        .map(name -> registry.choose(Kind.ERRORS, name));
  }

  /** Returns the name of the plugin that a constant stands for. */
  public static String nameOf(ErrorModel errors) {
    return errors.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the tests, with those that are run only where they apply. */
  public List<TestRequest> tests() {
    return find(OptionKey.TEST).orElseGet(() -> TestRequest.defaults(registry));
  }

  /** Returns whether the user named where to look, by a covariate or a kernel. */
  public boolean namesAlternative() {
    return find(OptionKey.SMOOTH).isPresent() || find(OptionKey.KERNEL).isPresent();
  }

  /** Returns whether to scan: by default, unless a test or an alternative is named. */
  public boolean scans() {
    return find(OptionKey.SCAN).orElse(find(OptionKey.TEST).isEmpty() && !namesAlternative());
  }

  /** Returns the null model, if one was set. */
  public Optional<Model> model() {
    return find(OptionKey.MODEL)
        .or(this::predictions)
        .or(
            () ->
                find(OptionKey.CURVE)
                    .map(curve -> find(OptionKey.BOUNDS).map(curve::within).orElse(curve)));
  }

  /** Returns the predictions, if they take the place of a model. */
  public Optional<Predictions> predictions() {
    return find(OptionKey.PREDICTIONS);
  }

  /** Returns whether the model gives the mean itself, and not a family's linear predictor. */
  public boolean givesMean() {
    return isCurve() || predictions().isPresent();
  }

  /** Returns the family, unless the model is fitted by plain least squares. */
  public Optional<ResponseFamily> family() {
    return predictions().isEmpty()
        ? find(OptionKey.FAMILY).filter(family -> !family.isOrdinary())
        : find(OptionKey.FAMILY)
            .or(() -> Optional.of(ResponseFamily.of(registry, ResponseFamily.NORMAL)));
  }

  /** Returns these settings with the family's dispersion estimated. */
  public Specification quasi() {
    return put(OptionKey.FAMILY, List.of(), family().orElseThrow().quasi());
  }

  private boolean isCurve() {
    return find(OptionKey.CURVE).isPresent();
  }

  /** Returns the left of the model, if one was set. */
  private Optional<Node> left(Source source) {
    if (isCurve() && !texts.containsKey(OptionKey.CURVE.name())) {
      // A curve written in Java is shown as a formula, but is not one.
      return Optional.of(
          new Node.Name(source.text().substring(0, source.text().indexOf(" ~ ")), true, 0));
    }
    return model().map(model -> Parser.formula(source).left().bare());
  }

  private Source source() {
    return new Source(model().map(Model::text).orElse(""));
  }

  /** Returns the names on the left of the model; none if no model was set. */
  public List<String> responseNames() {
    Source source = source();
    return outcomes()
        .map(Outcomes::share)
        .or(() -> left(source).map(node -> Expression.of(node, source, List.of())))
        .map(Expression::names)
        .orElse(List.of());
  }

  /** Returns the left of the model, if it is a column's name alone. */
  public Optional<String> responseColumn() {
    return left(source())
        .flatMap(
            node -> node instanceof Node.Name name ? Optional.of(name.name()) : Optional.empty());
  }

  /** Returns the left of the model, if it is {@code cbind(successes, failures)}. */
  public Optional<Outcomes> outcomes() {
    Source source = source();
    return left(source).flatMap(node -> Outcomes.of(node, source));
  }

  /** Refuses options that contradict each other. */
  public void validate() {
    FamilyRules.validate(this);
    if (find(OptionKey.BOUNDS).isPresent() && !isCurve()) {
      throw new InputException(
          "bounds limits the parameters of a curve. Write the model with --curve, as in 'y ~ a + b*x', or leave it out.");
    }
    if (find(OptionKey.START).isPresent() && !isCurve()) {
      throw new InputException(
          "start gives starting values for a nonlinear curve. Use it with --curve, or leave it out.");
    }
  }
}
