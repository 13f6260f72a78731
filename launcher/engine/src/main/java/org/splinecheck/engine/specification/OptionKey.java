package org.splinecheck.engine.specification;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.formula.Bounds;
import org.splinecheck.engine.formula.Model;
import org.splinecheck.engine.formula.Models;
import org.splinecheck.engine.formula.Predictions;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Plugin;

/**
 * One option of an analysis: its name, and how its text is read. The command line, YAML and the
 * fluent API all come through here, so they cannot disagree.
 */
public record OptionKey<T>(String name, BiFunction<List<String>, Registry, T> reader) {
  public static final OptionKey<Model> MODEL =
      single("model", (text, registry) -> Models.linear(text));
  public static final OptionKey<Model> CURVE =
      single("curve", (text, registry) -> Models.curve(text, registry.all(NamedCurve.class)));
  public static final OptionKey<Predictions> PREDICTIONS =
      single("predictions", (text, registry) -> new Predictions(text));
  public static final OptionKey<ResponseFamily> FAMILY =
      single("family", (text, registry) -> ResponseFamily.of(registry, text));
  public static final OptionKey<Map<String, Double>> START =
      new OptionKey<>("start", (texts, registry) -> start(texts));
  public static final OptionKey<Bounds> BOUNDS =
      new OptionKey<>("bounds", (texts, registry) -> bounds(texts));
  public static final OptionKey<Subset> SUBSET =
      single("subset", (text, registry) -> new Subset(text));
  public static final OptionKey<Boolean> SCAN =
      single("scan", (text, registry) -> flag("scan", text));
  public static final OptionKey<List<SmoothTerm>> SMOOTH =
      new OptionKey<>("smooth", (texts, registry) -> SmoothTerm.parse(texts));
  public static final OptionKey<Choice<Kernel>> KERNEL = plugin("kernel", Kind.KERNEL);
  public static final OptionKey<List<TestRequest>> TEST =
      new OptionKey<>("test", TestRequest::parse);
  public static final OptionKey<Choice<NullMethod>> NULL_METHOD =
      plugin("null-method", Kind.NULL_METHOD);
  public static final OptionKey<Choice<NullModel>> NULL_MODEL =
      plugin("null-model", Kind.NULL_MODEL);
  public static final OptionKey<Long> DRAWS = whole("draws", 1, 2_000_000_000);
  public static final OptionKey<Double> PRECISION =
      single(
          "precision",
          (text, registry) ->
              number(
                  "precision",
                  text,
                  "a standard error above 0 and at most 0.1, such as 1e-4",
                  error -> error > 0 && error <= 0.1));
  public static final OptionKey<Long> SEED = whole("seed", Long.MIN_VALUE, Long.MAX_VALUE);
  public static final OptionKey<Long> THREADS = whole("threads", 1, 4096);
  public static final OptionKey<Double> ALPHA =
      single(
          "alpha",
          (text, registry) ->
              number("alpha", text, "a number between 0 and 1", a -> a > 0 && a < 1));
  public static final OptionKey<Weights> WEIGHTS =
      single("weights", (text, registry) -> new Weights(text));
  public static final OptionKey<Choice<ErrorCovariance>> ERRORS =
      single("errors", OptionKey::errors);
  public static final OptionKey<List<String>> CLUSTER =
      new OptionKey<>("cluster", (texts, registry) -> clusters(texts));
  public static final OptionKey<String> ORDER = single("order", (text, registry) -> unquoted(text));
  public static final OptionKey<Limit> TOLERANCE =
      single("tolerance", (text, registry) -> limit(text));
  public static final OptionKey<Double> RELATIVE_TOLERANCE =
      single("relative-tolerance", (text, registry) -> percentage(text));

  static final List<OptionKey<?>> ALL =
      List.of(
          MODEL,
          CURVE,
          PREDICTIONS,
          FAMILY,
          START,
          BOUNDS,
          SUBSET,
          SCAN,
          SMOOTH,
          KERNEL,
          TEST,
          NULL_METHOD,
          NULL_MODEL,
          DRAWS,
          PRECISION,
          SEED,
          THREADS,
          ALPHA,
          WEIGHTS,
          ERRORS,
          CLUSTER,
          ORDER,
          TOLERANCE,
          RELATIVE_TOLERANCE);

  /** A harmless departure, in units of the response or as a percentage of its range. */
  public record Limit(double value, boolean isPercent) {}

  /** Returns the option of this name; {@code null} is another name for {@code null-method}. */
  static OptionKey<?> named(String name) {
    String wanted = name.equals("null") ? NULL_METHOD.name : name;
    return ALL.stream()
        .filter(key -> key.name.equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no option '"
                        + name
                        + "'. Use one of: "
                        + ALL.stream().map(key -> key.name).collect(Collectors.joining(", "))
                        + "."));
  }

  private static <T> OptionKey<T> single(String name, BiFunction<String, Registry, T> reader) {
    return new OptionKey<>(
        name,
        (texts, registry) -> {
          if (texts.size() != 1) {
            throw new InputException(name + " takes one value, not " + texts.size() + ".");
          }
          return reader.apply(texts.get(0).strip(), registry);
        });
  }

  private static <T extends Plugin> OptionKey<Choice<T>> plugin(String name, Kind<T> kind) {
    return single(name, (text, registry) -> registry.choose(kind, text));
  }

  private static OptionKey<Long> whole(String name, long min, long max) {
    String wanted =
        min == Long.MIN_VALUE ? "a whole number" : "a whole number from " + min + " to " + max;
    return single(
        name,
        (text, registry) -> {
          try {
            long value = new BigDecimal(text).longValueExact();
            if (value >= min && value <= max) {
              return value;
            }
          } catch (ArithmeticException | NumberFormatException e) {
            throw refusal(name, wanted, text);
          }
          throw refusal(name, wanted, text);
        });
  }

  private static double number(String name, String text, String wanted, DoublePredicate valid) {
    try {
      double value = new BigDecimal(text).doubleValue();
      if (Double.isFinite(value) && valid.test(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw refusal(name, wanted, text);
    }
    throw refusal(name, wanted, text);
  }

  private static InputException refusal(String name, String wanted, String text) {
    return new InputException(name + " must be " + wanted + ", not '" + text + "'.");
  }

  private static Bounds bounds(List<String> texts) {
    Map<String, String> limits = new LinkedHashMap<>();
    Choice.pairs(String.join(",", texts)).forEach((name, text) -> limits.put(unquoted(name), text));
    return Bounds.parse(limits);
  }

  private static Map<String, Double> start(List<String> texts) {
    Map<String, Double> start = new LinkedHashMap<>();
    Choice.pairs(String.join(",", texts))
        .forEach(
            (name, text) ->
                start.put(
                    unquoted(name),
                    number("The start of " + name, text, "a number", value -> true)));
    return start;
  }

  private static boolean flag(String name, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw refusal(name, "true or false", text);
    };
  }

  static String unquoted(String name) {
    return name.length() > 2 && name.startsWith("`") && name.endsWith("`")
        ? name.substring(1, name.length() - 1)
        : name;
  }

  /** The name may be in capitals, as {@link ErrorModel} has it. */
  private static Choice<ErrorCovariance> errors(String text, Registry registry) {
    return registry.choose(Kind.ERRORS, text.contains(":") ? text : text.toLowerCase(Locale.ROOT));
  }

  /** The sign is required, since 0.5 could mean either a half or half a per cent. */
  private static double percentage(String text) {
    String wanted = "a percentage above 0, such as 5%";
    if (!text.endsWith("%")) {
      throw refusal("relative-tolerance", wanted, text);
    }
    return number(
        "relative-tolerance",
        text.substring(0, text.length() - 1).strip(),
        wanted,
        value -> value > 0);
  }

  /** Splits names at commas, other than those inside backticks. */
  private static List<String> clusters(List<String> texts) {
    List<String> names =
        texts.stream()
            .flatMap(
                Splitter.onPattern(",(?=[^`]*+(?:`[^`]*+`[^`]*+)*+$)")
                        .trimResults()
                        .omitEmptyStrings()
                    ::splitToStream)
            .map(OptionKey::unquoted)
            .toList();
    if (names.isEmpty()) {
      throw new InputException(
          "cluster is empty. Name the column that says which rows belong together.");
    }
    return names;
  }

  private static Limit limit(String text) {
    boolean percent = text.endsWith("%");
    String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
    return new Limit(
        number(
            "tolerance",
            digits,
            "a number above 0, or a percentage such as 2%",
            value -> value > 0),
        percent);
  }
}
