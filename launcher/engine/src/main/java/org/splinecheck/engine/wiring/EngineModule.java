package org.splinecheck.engine.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Defaults;
import org.splinecheck.spi.Plugin;

/** Binds the defaults, and each provider under its name in a map of its kind. */
final class EngineModule extends AbstractModule {
  private final List<Found> providers;

  EngineModule(List<Found> providers) {
    Map<List<Object>, Found> seen = new HashMap<>();
    for (Found found : providers) {
      String name = found.plugin().name();
      // A curve is called in a formula, where R's names have capitals.
      String spelling = found.kind().equals(Kind.CURVE) ? name.toLowerCase(Locale.ROOT) : name;
      if (!spelling.matches("[a-z][a-z0-9_-]*") || name.equals(Choice.ALL)) {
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
      if (found.kind().equals(Kind.CURVE) && name.contains("-")) {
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
    this.providers = providers;
  }

  @Override
  protected void configure() {
    bind(Defaults.class).toInstance(Defaults.STANDARD);
    Kind.ALL.forEach(this::bindAll);
  }

  private <T extends Plugin> void bindAll(Kind<T> kind) {
    MapBinder<String, T> map = MapBinder.newMapBinder(binder(), String.class, kind.type());
    for (Found found : providers) {
      if (found.kind().type() == kind.type()) {
        String name = found.plugin().name();
        bind(kind.key(name)).toInstance(kind.type().cast(found.plugin()));
        map.addBinding(name).to(kind.key(name));
      }
    }
  }
}
