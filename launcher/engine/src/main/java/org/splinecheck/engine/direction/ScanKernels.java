package org.splinecheck.engine.direction;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.splinecheck.engine.Defaults;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.Kernel;

/**
 * The default kernel for each sort of direction. The first two fail, when asked for, if no such
 * plugin is present.
 */
record ScanKernels(
    Defaults defaults,
    Supplier<Choice<Kernel>> plain,
    Supplier<Choice<Kernel>> additive,
    Optional<Choice<Kernel>> pair,
    Optional<Choice<Kernel>> byLevel) {

  static ScanKernels of(Registry registry) {
    Defaults defaults = registry.defaults();
    return new ScanKernels(
        defaults,
        Suppliers.memoize(() -> registry.present(Kind.KERNEL, defaults.kernels()).get(0)),
        Suppliers.memoize(() -> registry.present(Kind.KERNEL, defaults.additiveKernels()).get(0)),
        first(registry, defaults.pairKernels()),
        first(registry, defaults.levelKernels()));
  }

  private static Optional<Choice<Kernel>> first(Registry registry, List<String> texts) {
    return texts.stream()
        .filter(text -> registry.has(Kind.KERNEL, text))
        .findFirst()
        .map(text -> registry.choose(Kind.KERNEL, text));
  }

  boolean isAdditive(Choice<Kernel> kernel) {
    return defaults.additiveKernels().indexOf(kernel.name()) == 0;
  }

  boolean isByLevel(Choice<Kernel> kernel) {
    return defaults.levelKernels().contains(kernel.name());
  }
}
