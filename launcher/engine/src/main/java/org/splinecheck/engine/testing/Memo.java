package org.splinecheck.engine.testing;

import com.google.common.base.Suppliers;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A bounded cache that gives way when memory is short. Each response makes a few, and Guava's takes
 * longer to load and to build than a small design takes to reduce.
 */
final class Memo<K, V> {
  private final int size;
  private final Map<K, SoftReference<Supplier<V>>> entries = new LinkedHashMap<>(4, 0.75f, true);

  Memo(int size) {
    this.size = size;
  }

  Optional<V> find(K key) {
    return entry(key).map(Supplier::get);
  }

  /** Returns the value of a key. Threads that ask at once wait for one of them to make it. */
  V get(K key, Supplier<V> maker) {
    return entry(key, maker).get();
  }

  private synchronized Optional<Supplier<V>> entry(K key) {
    return Optional.ofNullable(entries.get(key)).map(SoftReference::get);
  }

  private synchronized Supplier<V> entry(K key, Supplier<V> maker) {
    Supplier<V> entry = entry(key).orElse(null);
    if (entry == null) {
      entry = Suppliers.memoize(maker::get);
      entries.put(key, new SoftReference<>(entry));
      if (entries.size() > size) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return entry;
  }
}
