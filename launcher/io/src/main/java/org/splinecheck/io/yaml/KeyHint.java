package org.splinecheck.io.yaml;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Advice on a key that is not known. */
final class KeyHint {
  private KeyHint() {}

  static String of(String key, Collection<String> known, boolean cutAtComma) {
    if (key.equalsIgnoreCase("null") && known.contains("null-method")) {
      return "A bare null is a value in YAML, so the key for --null is null-method.";
    }
    if (cutAtComma) {
      return "Inside { }, a comma ends a value: put quotes around one that holds a comma.";
    }
    List<String> near = known.stream().filter(name -> isNear(plain(key), plain(name))).toList();
    return near.isEmpty()
        ? "Use one of: " + String.join(", ", known) + "."
        : "Did you mean " + String.join(" or ", near) + "?";
  }

  private static String plain(String key) {
    return key.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** Returns whether two words differ by one letter, or by two neighbours swapped. */
  private static boolean isNear(String a, String b) {
    int head = 0;
    while (head < Math.min(a.length(), b.length()) && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int endA = a.length();
    int endB = b.length();
    while (endA > head && endB > head && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    return Math.max(endA, endB) - head <= 1
        || new StringBuilder(a.substring(head, endA))
            .reverse()
            .toString()
            .equals(b.substring(head, endB));
  }
}
