package org.splinecheck.engine.contract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Found;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Option;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.Statistic;

/** The analyses in which a plugin may be tried, the plainest first. */
final class Trials {
  private static final List<String> GUESSES = List.of("1", "2", "5", "10", "0.5", "true");
  private static final int DRAWS = 1999;

  private Trials() {}

  static List<Trial> of(Registry present, Plugin plugin, String optionText) {
    Kind<?> kind = kind(plugin);
    Map<String, String> given = Choice.pairs(optionText);
    Options parsed = Options.parse(plugin, given);
    Specification specification = new Specification(registry(present, kind, plugin));
    boolean isTest = kind.equals(Kind.TEST);
    boolean isKernel = kind.equals(Kind.KERNEL);
    String role =
        isTest || isKernel ? kind.label() : kind.equals(Kind.ERRORS) ? "errors" : "null-method";
    List<String> kernels = isKernel ? List.of(plugin.name()) : kernels(present);
    List<String> tests =
        isTest
            ? List.of(plugin.name())
            : kind.equals(Kind.NULL_METHOD) ? tests(present) : List.of(Probe.RATIO.name());
    List<Trial> trials = new ArrayList<>();
    for (Map<String, String> options : withGuesses(plugin, given, parsed)) {
      for (TrialDesign design : TrialDesign.values()) {
        for (String kernel : kernels) {
          for (String test : tests) {
            trials.add(
                new Trial(plugin, role, options, design, specification)
                    .with("model", design.model())
                    .with("smooth", String.join(",", design.covariates()))
                    .with("kernel", kernel)
                    .with("test", test)
                    .with("order", "time")
                    .with("draws", DRAWS)
                    .with("threads", 1));
          }
        }
      }
    }
    return trials;
  }

  private static Kind<?> kind(Plugin plugin) {
    return Stream.<Kind<?>>of(Kind.TEST, Kind.KERNEL, Kind.NULL_METHOD, Kind.ERRORS)
        .filter(kind -> kind.type().isInstance(plugin))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no contract for "
                        + plugin.name()
                        + ". Give a test, a kernel, a null method, an error model, a family or a named curve."));
  }

  /** Returns the plugins that are present, with one in place of any of its name. */
  static Registry registry(Registry present, Kind<?> own, Plugin plugin) {
    List<Found> found = new ArrayList<>();
    for (Kind<?> kind : Kind.ALL) {
      for (Plugin other : present.all(kind.type()).values()) {
        boolean replaced = kind.equals(own) && other.name().equals(plugin.name());
        if (!replaced) {
          found.add(new Found(kind, other, other.getClass().getName()));
        }
      }
    }
    found.add(new Found(own, plugin, plugin.getClass().getName()));
    Probe.ALL.forEach(probe -> found.add(new Found(Kind.TEST, probe, "the contract")));
    return Registry.of(found, List.of());
  }

  private static List<String> kernels(Registry present) {
    return Stream.concat(
            present.present(Kind.KERNEL, present.defaults().kernels()).stream().map(Choice::name),
            present.all(Kernel.class).keySet().stream())
        .distinct()
        .toList();
  }

  private static List<String> tests(Registry present) {
    return Stream.concat(
            Probe.ALL.stream().map(Probe::name), present.all(Statistic.class).keySet().stream())
        .toList();
  }

  /** Returns the options as given, then with a guess at each one that has no value, then at all. */
  private static List<Map<String, String>> withGuesses(
      Plugin plugin, Map<String, String> given, Options parsed) {
    List<Map<String, String>> sets = new ArrayList<>(List.of(given));
    Map<String, String> all = new LinkedHashMap<>(given);
    for (Option<?> option : plugin.options()) {
      if (parsed.find(option).isEmpty()) {
        // The type of a choice is its words, joined by "or".
        Stream.concat(GUESSES.stream(), Stream.of(option.type().split(" ", 2)[0]))
            .filter(guess -> accepts(plugin, option, guess))
            .findFirst()
            .ifPresent(
                guess -> {
                  Map<String, String> one = new LinkedHashMap<>(given);
                  one.put(option.name(), guess);
                  sets.add(one);
                  all.put(option.name(), guess);
                });
      }
    }
    sets.add(all);
    return sets.stream().distinct().toList();
  }

  private static boolean accepts(Plugin plugin, Option<?> option, String value) {
    try {
      return Options.parse(plugin, Map.of(option.name(), value)).find(option).isPresent();
    } catch (InputException refused) {
      return false;
    }
  }
}
