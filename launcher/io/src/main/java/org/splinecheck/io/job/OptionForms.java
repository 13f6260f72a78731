package org.splinecheck.io.job;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/**
 * The engine's options that are more than one piece of text in YAML and in the provenance. Any
 * other needs no mention in this module.
 */
public final class OptionForms {
  private static final Set<String> LISTS = Set.of("test", "smooth", "start", "cluster", "bounds");
  private static final Set<String> PAIRS = Set.of("start", "bounds");
  private static final Set<String> PLUGINS =
      Set.of("kernel", "test", "null-method", "null-model", "errors", "family");
  private static final Set<String> FLAGS = Set.of("scan");
  private static final Set<String> COUNTS = Set.of("draws");
  private static final Set<String> NUMBERS = Set.of("alpha", "precision");

  private OptionForms() {}

  /** Returns whether it takes several values. */
  public static boolean isList(String key) {
    return LISTS.contains(key);
  }

  /** Returns whether it is {@code a=1,b=2}, which YAML may give as a mapping. */
  public static boolean isPairs(String key) {
    return PAIRS.contains(key);
  }

  /** Returns whether it names a plugin, which YAML may give as a mapping with its options. */
  public static boolean isPlugin(String key) {
    return PLUGINS.contains(key);
  }

  /** Returns checked texts as the value that a pipeline would hold. */
  static Object value(String key, List<String> texts) {
    if (FLAGS.contains(key)) {
      return texts.get(0).strip().matches("(?i)true|yes");
    }
    if (COUNTS.contains(key)) {
      return new BigDecimal(texts.get(0).strip()).longValueExact();
    }
    if (NUMBERS.contains(key)) {
      return new BigDecimal(texts.get(0).strip()).doubleValue();
    }
    return isList(key) ? texts : texts.get(0);
  }
}
