package org.splinecheck.engine.formula;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Binding;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.ParameterSpace;

/** A curve's parameters on some rows: one for each slot, or for each level of the slot's group. */
final class CurveParameters {
  private static final int MOST_PARAMETERS = 500;

  private final List<Slot> slots;
  private final Bounds bounds;
  private final Map<String, Factor> factors = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();

  /** The slot of each parameter. */
  private final List<Slot> owners = new ArrayList<>();

  CurveParameters(List<Slot> slots, Bounds bounds, Table rows) {
    this.slots = slots;
    this.bounds = bounds;
    for (Slot slot : slots) {
      if (slot.group() != null) {
        factors.computeIfAbsent(slot.group(), group -> new Factor(Variable.column(group), rows));
      }
      for (String suffix : slot.isFixed() ? List.<String>of() : suffixes(slot.group())) {
        names.add(slot.name() + suffix);
        owners.add(slot);
      }
    }
    if (names.size() > MOST_PARAMETERS) {
      throw new InputException(
          "The curve has "
              + names.size()
              + " parameters over all the levels, and the limit is "
              + MOST_PARAMETERS
              + ". Share more of them, or fit each group alone with --by.");
    }
    requireKnown("bounds", bounds.ranges().keySet());
  }

  List<Slot> slots() {
    return slots;
  }

  List<String> names() {
    return names;
  }

  Slot slot(int parameter) {
    return owners.get(parameter);
  }

  /**
   * Returns the position of a slot's parameter at a level; one that is shared serves every level.
   */
  int position(Slot slot, int level) {
    return owners.indexOf(slot) + (slot.group() == null ? 0 : level);
  }

  int level(int parameter) {
    return parameter - owners.indexOf(slot(parameter));
  }

  /** Returns what follows a name for each level of a group, or nothing for no group. */
  List<String> suffixes(@Nullable String group) {
    return group == null
        ? List.of("")
        : factor(group).levels().stream().map(level -> "[" + level + "]").toList();
  }

  Factor factor(String group) {
    return Objects.requireNonNull(factors.get(group));
  }

  Vectors.Range range(int parameter) {
    return bounds.of(names.get(parameter), slot(parameter).name());
  }

  /** Returns what each symbol of the formula stands for on some rows. */
  Map<String, Binding> bindings(Table rows) {
    Map<String, Binding> bindings = new HashMap<>();
    for (Slot slot : slots) {
      String group = slot.group();
      bindings.put(
          slot.symbol(),
          slot.isFixed()
              ? new Binding.Constant(slot.constant())
              : group == null
                  ? new Binding.Parameter(position(slot, 0))
                  : new Binding.PerLevel(
                      position(slot, 0), factor(group).levels().size(), factor(group).codes(rows)));
    }
    return bindings;
  }

  /** Returns the user's starting values in order, with NaN where there is none. */
  double[] start(Map<String, Double> given) {
    requireKnown("start", given.keySet());
    double[] start = new double[names.size()];
    for (int j = 0; j < start.length; j++) {
      start[j] = given.getOrDefault(names.get(j), given.getOrDefault(slot(j).name(), Double.NaN));
      if (start[j] < range(j).low() || start[j] > range(j).high()) {
        throw new InputException(
            "The start of " + names.get(j) + " lies outside its bounds. Change one or the other.");
      }
    }
    return start;
  }

  private void requireKnown(String option, Set<String> given) {
    for (String name : given) {
      if (!names.contains(name) && owners.stream().noneMatch(slot -> slot.name().equals(name))) {
        throw new InputException(
            option
                + " names '"
                + name
                + "', which is no parameter of the curve. Its parameters are: "
                + String.join(", ", names)
                + ".");
      }
    }
  }

  /** Returns the limits and roles, given the sizes that suit each symbol. */
  ParameterSpace space(Supplier<Map<String, List<Double>>> magnitudes) {
    Supplier<Map<String, List<Double>>> once = Suppliers.memoize(magnitudes::get);
    return new ParameterSpace() {
      @Override
      public double low(int parameter) {
        return range(parameter).low();
      }

      @Override
      public double high(int parameter) {
        return range(parameter).high();
      }

      @Override
      public List<Double> magnitudes(int parameter) {
        return once.get().getOrDefault(slot(parameter).symbol(), List.of());
      }

      @Override
      public int firstSibling(int parameter) {
        return parameter - level(parameter);
      }
    };
  }

  /** Returns the columns that a curve reads: its covariates, and then those of its groups. */
  static List<String> withGroups(Collection<String> covariates, List<Slot> slots, Table table) {
    Stream<String> groups =
        slots.stream()
            .map(Slot::group)
            .filter(Objects::nonNull)
            .map(group -> table.column(group).name());
    return Stream.concat(covariates.stream(), groups).distinct().toList();
  }
}
