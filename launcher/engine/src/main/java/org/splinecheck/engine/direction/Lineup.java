package org.splinecheck.engine.direction;

import java.util.List;
import java.util.stream.Stream;

/**
 * The directions of an analysis. Families share the level equally, and so do the directions in one.
 *
 * @param families the directions, the main one first; no family is empty
 * @param unexamined phrases for what was left out
 */
public record Lineup(List<List<Direction>> families, List<String> unexamined) {
  /** Drops the families that are empty. */
  public Lineup {
    families = families.stream().filter(family -> !family.isEmpty()).toList();
  }

  /** Returns the lineup of one direction. */
  public static Lineup of(Direction only) {
    return new Lineup(List.of(List.of(only)), List.of());
  }

  /** Returns the directions, family by family. */
  public List<Direction> directions() {
    return families.stream().flatMap(List::stream).toList();
  }

  /** Returns each direction's share of the level. */
  public double[] shares() {
    return families.stream()
        .flatMapToDouble(
            family -> family.stream().mapToDouble(each -> 1.0 / (families.size() * family.size())))
        .toArray();
  }

  /** Returns the lineup without the directions of these names, which the data cannot support. */
  public Lineup without(List<String> names) {
    if (names.isEmpty()) {
      return this;
    }
    String shown =
        names.size() > 4
            ? String.join(", ", names.subList(0, 3)) + " and " + (names.size() - 3) + " more"
            : String.join(", ", names);
    return new Lineup(
        families.stream()
            .map(family -> family.stream().filter(each -> !names.contains(each.name())).toList())
            .toList(),
        Stream.concat(Stream.of(shown + " (the data leave no room there)"), unexamined.stream())
            .toList());
  }
}
