package org.splinecheck.engine.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Defaults;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Plugin;

/** The plugins that are present, by kind and name. */
public final class Registry {
  private final Map<Class<?>, Map<String, ? extends Plugin>> plugins = new HashMap<>();
  private final Defaults defaults;

  private Registry(Function<Kind<?>, Map<String, ? extends Plugin>> bound, Defaults defaults) {
    for (Kind<?> kind : Kind.ALL) {
      plugins.put(kind.type(), Collections.unmodifiableMap(new TreeMap<>(bound.apply(kind))));
    }
    this.defaults = defaults;
  }

  /** Wires these providers, with an embedder's modules laid over them. */
  public static Registry of(List<Found> providers, List<Module> overrides) {
    Found.checkNames(providers);
    if (overrides.isEmpty()) {
      // An injector would give back just what went in, and is a fifth of a short run.
      return new Registry(kind -> Found.byName(providers, kind), Defaults.STANDARD);
    }
    Injector injector =
        Guice.createInjector(Modules.override(new EngineModule(providers)).with(overrides));
    return new Registry(
        kind -> injector.getInstance(kind.mapKey()), injector.getInstance(Defaults.class));
  }

  /** Returns the plugins that are used when none is named. */
  public Defaults defaults() {
    return defaults;
  }

  /** Returns the plugins of a kind, in order of name. */
  @SuppressWarnings("unchecked") // Each map holds the plugins of the type that is its key.
  public <T extends Plugin> Map<String, T> all(Class<T> type) {
    return (Map<String, T>) plugins.getOrDefault(type, Map.of());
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
