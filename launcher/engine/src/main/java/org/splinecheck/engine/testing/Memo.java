package org.splinecheck.engine.testing;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/** A bounded cache that gives way when memory is short, and passes failures on as they were. */
final class Memo<K, V> {
  private final Supplier<Cache<K, V>> cache;

  Memo(int size) {
    cache =
        Suppliers.memoize(
            () ->
                CacheBuilder.newBuilder()
                    .concurrencyLevel(1)
                    .maximumSize(size)
                    .softValues()
                    .build());
  }

  Optional<V> find(K key) {
    return Optional.ofNullable(cache.get().getIfPresent(key));
  }

  V get(K key, Supplier<V> maker) {
    try {
      return cache.get().get(key, maker::get);
    } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }
}
