package org.splinecheck.engine.wiring;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Defaults;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.Statistic;

/** The plugins that are present, by kind and name. */
public final class Registry {
  private final Map<Class<?>, Map<String, ? extends Plugin>> plugins;
  private final Defaults defaults;

  @Inject
  Registry(
      Map<String, Kernel> kernels,
      Map<String, Statistic> tests,
      Map<String, NullMethod> nullMethods,
      Map<String, NullModel> nullModels,
      Map<String, NamedCurve> curves,
      Map<String, ErrorCovariance> errors,
      Map<String, Family> families,
      Defaults defaults) {
    this.plugins =
        Map.of(
            Kernel.class,
            kernels,
            Statistic.class,
            tests,
            NullMethod.class,
            nullMethods,
            NullModel.class,
            nullModels,
            NamedCurve.class,
            curves,
            ErrorCovariance.class,
            errors,
            Family.class,
            families);
    this.defaults = defaults;
  }

  /** Wires these providers, with an embedder's modules laid over them. */
  public static Registry of(List<Found> providers, List<Module> overrides) {
    Module own = new EngineModule(providers);
    return Guice.createInjector(overrides.isEmpty() ? own : Modules.override(own).with(overrides))
        .getInstance(Registry.class);
  }

  /** Returns the plugins that are used when none is named. */
  public Defaults defaults() {
    return defaults;
  }

  /** Returns the plugins of a kind, in order of name. */
  public <T extends Plugin> Map<String, T> all(Class<T> type) {
    Map<String, T> all = new TreeMap<>();
    plugins
        .getOrDefault(type, Map.of())
        .forEach((name, plugin) -> all.put(name, type.cast(plugin)));
    return all;
  }

  /** Returns the plugin that a text such as {@code pspline:knots=10} names, with its options. */
  public <T extends Plugin> Choice<T> choose(Kind<T> kind, String text) {
    Map<String, T> present = all(kind.type());
    int colon = text.indexOf(':');
    String name = (colon < 0 ? text : text.substring(0, colon)).strip();
    T plugin = present.get(name);
    if (plugin == null) {
      throw new InputException(
          "There is no "
              + kind.label()
              + " '"
              + name
              + "'. "
              + (present.isEmpty()
                  ? "None is present: add a module that provides one."
                  : "Use one of: " + String.join(", ", present.keySet()) + "."));
    }
    Map<String, String> given = colon < 0 ? Map.of() : Choice.pairs(text.substring(colon + 1));
    return new Choice<>(name, plugin, Options.parse(plugin, given));
  }

  /** Returns those of some defaults that are present; if none is, fails as for the first. */
  public <T extends Plugin> List<Choice<T>> present(Kind<T> kind, List<String> texts) {
    List<String> present = texts.stream().filter(text -> has(kind, text)).toList();
    return (present.isEmpty() ? texts : present).stream().map(text -> choose(kind, text)).toList();
  }

  /** Returns whether the plugin that a text names is present. */
  public boolean has(Kind<?> kind, String text) {
    return all(kind.type()).containsKey(text.split(":", 2)[0]);
  }
}
