package org.splinecheck.engine.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.Plugin;

/**
 * A provider, and where it came from.
 *
 * @param kind the service that it was declared for
 * @param plugin the provider
 * @param origin its module or jar, for messages
 */
public record Found(Kind<?> kind, Plugin plugin, String origin) {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

  /** Returns the providers that the engine's own modules or class path declare. */
  public static List<Found> installed() {
    List<Found> found = new ArrayList<>();
    ModuleLayer layer = Found.class.getModule().getLayer();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (Kind<?> kind : Kind.ALL) {
      ServiceLoader<? extends Plugin> loader =
          layer == null || layer.equals(ModuleLayer.boot())
              ? ServiceLoader.load(
                  kind.type(), context != null ? context : Found.class.getClassLoader())
              : ServiceLoader.load(layer, kind.type());
      for (Plugin plugin : loader) {
        Module module = plugin.getClass().getModule();
        found.add(
            new Found(
                kind, plugin, module.isNamed() ? module.getName() : plugin.getClass().getName()));
      }
    }
    return found;
  }

  /** Refuses a name that is malformed, or that two providers of one kind have. */
  static void checkNames(List<Found> providers) {
    Map<List<Object>, Found> seen = new HashMap<>();
    for (Found found : providers) {
      String name = found.plugin().name();
      // A curve is called in a formula, where R's names have capitals.
      boolean isCurve = found.kind().type() == NamedCurve.class;
      String spelling = isCurve ? name.toLowerCase(Locale.ROOT) : name;
      if (!NAME.matcher(spelling).matches() || name.equals(Choice.ALL)) {
        throw new InputException(
            "The "
                + found.kind().label()
                + " in "
                + found.origin()
                + " is called '"
                + name
                + "'. Give it a name of"
                + " lower-case letters, digits, hyphens and underscores, other than 'all'.");
      }
      if (isCurve && name.contains("-")) {
        throw new InputException(
            "The named curve '"
                + name
                + "' in "
                + found.origin()
                + " could never be called, since a formula reads"
                + " its hyphen as a minus. Name it "
                + name.replace('-', '_')
                + ".");
      }
      Found earlier = seen.put(List.of(found.kind().label(), name), found);
      if (earlier != null) {
        throw new InputException(
            "The "
                + found.kind().label()
                + " '"
                + name
                + "' is provided twice, by "
                + earlier.origin()
                + " and by "
                + found.origin()
                + ". Remove or rename one.");
      }
    }
  }

  /** Returns the providers of one kind. */
  static <T extends Plugin> Map<String, T> byName(List<Found> providers, Kind<T> kind) {
    Map<String, T> named = new HashMap<>();
    for (Found found : providers) {
      if (found.kind().type() == kind.type()) {
        named.put(found.plugin().name(), kind.type().cast(found.plugin()));
      }
    }
    return named;
  }
}
