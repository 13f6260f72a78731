package org.splinecheck.engine.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import java.util.List;
import org.splinecheck.engine.Defaults;
import org.splinecheck.spi.Plugin;

/** Binds the defaults, and each provider under its name in a map of its kind. */
final class EngineModule extends AbstractModule {
  private final List<Found> providers;

  EngineModule(List<Found> providers) {
    this.providers = providers;
  }

  @Override
  protected void configure() {
    bind(Defaults.class).toInstance(Defaults.STANDARD);
    Kind.ALL.forEach(this::bindAll);
  }

  private <T extends Plugin> void bindAll(Kind<T> kind) {
    MapBinder<String, T> map = MapBinder.newMapBinder(binder(), String.class, kind.type());
    Found.byName(providers, kind)
        .forEach(
            (name, plugin) -> {
              bind(kind.key(name)).toInstance(plugin);
              map.addBinding(name).to(kind.key(name));
            });
  }
}
