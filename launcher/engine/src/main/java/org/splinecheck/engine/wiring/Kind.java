package org.splinecheck.engine.wiring;

import com.google.inject.Key;
import com.google.inject.name.Names;
import com.google.inject.util.Types;
import java.util.List;
import java.util.Map;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.Statistic;

/**
 * A kind of plugin.
 *
 * @param type its service interface
 * @param label what users call it
 */
public record Kind<T extends Plugin>(Class<T> type, String label) {
  public static final Kind<Kernel> KERNEL = new Kind<>(Kernel.class, "kernel");
  public static final Kind<Statistic> TEST = new Kind<>(Statistic.class, "test");
  public static final Kind<NullMethod> NULL_METHOD = new Kind<>(NullMethod.class, "null method");
  public static final Kind<NullModel> NULL_MODEL = new Kind<>(NullModel.class, "null model");
  public static final Kind<NamedCurve> CURVE = new Kind<>(NamedCurve.class, "named curve");

  public static final Kind<ErrorCovariance> ERRORS =
      new Kind<>(ErrorCovariance.class, "error model");

  public static final Kind<Family> FAMILY = new Kind<>(Family.class, "family");

  /** Every kind. */
  public static final List<Kind<?>> ALL =
      List.of(KERNEL, TEST, NULL_METHOD, NULL_MODEL, CURVE, ERRORS, FAMILY);

  /** Returns the key that a plugin is bound to, and that an embedder binds to replace it. */
  Key<T> key(String name) {
    return Key.get(type, Names.named(name));
  }

  /** Returns the key of the map from names to the plugins of this kind. */
  @SuppressWarnings("unchecked") // The type is built from its parts.
  Key<Map<String, T>> mapKey() {
    return (Key<Map<String, T>>) Key.get(Types.mapOf(String.class, type));
  }
}
