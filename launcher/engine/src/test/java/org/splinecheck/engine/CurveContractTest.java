package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.PluginContract.Finding;
import org.splinecheck.engine.PluginContract.Outcome;
import org.splinecheck.spi.NamedCurve;

class CurveContractTest {
  private static final SplineCheck ENGINE = SplineCheck.create();

  private record Curve(String name, String formula, List<double[]> starts) implements NamedCurve {
    @Override
    public String description() {
      return "A curve on trial";
    }

    @Override
    public List<String> parameters() {
      return List.of("a", "b");
    }

    @Override
    public List<double[]> guesses(double[] x, double[] y, double[] weights) {
      return starts;
    }
  }

  private static List<String> broken(String formula, double... start) {
    return PluginContract.check(ENGINE, new Curve("trial", formula, List.of(start))).stream()
        .filter(finding -> finding.outcome() != Outcome.PASSED)
        .map(Finding::rule)
        .toList();
  }

  @Test
  @Tag("slow")
  void everyBuiltInCurveKeepsIt() {
    assertThat(ENGINE.plugins(NamedCurve.class).values())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            curve ->
                assertThat(PluginContract.check(ENGINE, curve))
                    .as(curve.name())
                    .hasSize(3)
                    .allMatch(finding -> finding.outcome() == Outcome.PASSED));
  }

  @Test
  void eachFaultBreaksItsRule() {
    assertThat(broken("a*x/(b + x)", 1, 1)).isEmpty();
    assertThat(broken("a*x/(c + x)", 1, 1)).containsExactly("formula");
    assertThat(broken("a*x/(b + x", 1, 1)).containsExactly("formula");
    assertThat(broken("a*x/(b + x)", 1)).contains("guesses");
    assertThat(broken("a*b*x", 1, 1)).containsExactly("recovery");
  }

  @Test
  void aNameThatNoFormulaCanCallIsRefused() {
    assertThatThrownBy(() -> PluginContract.verify(new Curve("my-curve", "a*x^b", List.of())))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("could never be called", "my_curve");
  }
}
