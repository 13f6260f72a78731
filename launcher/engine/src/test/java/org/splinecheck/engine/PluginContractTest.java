package org.splinecheck.engine;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splinecheck.api.InputException;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.PluginContract.Finding;
import org.splinecheck.engine.PluginContract.Outcome;
import org.splinecheck.spi.Alternative;
import org.splinecheck.spi.Covariance;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Link;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.NullDistribution;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.SpectralScore;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

class PluginContractTest {
  private static final SplineCheck ENGINE = SplineCheck.create();

  static Stream<Named<Plugin>> builtIn() {
    return Stream.<Class<? extends Plugin>>of(
            Kernel.class, Statistic.class, NullMethod.class, ErrorCovariance.class, Family.class)
        .<Plugin>flatMap(kind -> ENGINE.plugins(kind).values().stream())
        .map(plugin -> Named.of(plugin.name(), plugin));
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  @Tag("slow")
  void everyBuiltInPluginKeepsIt(Plugin plugin) {
    assertKept(plugin);
  }

  @ParameterizedTest
  @CsvSource({"lmp,sigma=1", "lmp,sigma=rice", "skl,lambda=gml"})
  void soDoTheirVariants(String test, String option) {
    assertKept(requireNonNull(ENGINE.plugins(Statistic.class).get(test)), option);
  }

  private static void assertKept(Plugin plugin, String... options) {
    List<Finding> findings = PluginContract.check(ENGINE, plugin, options);
    int rules = plugin instanceof Family ? 5 : plugin.name().equals("hosmer-lemeshow") ? 2 : 6;
    assertThat(findings)
        .hasSizeGreaterThanOrEqualTo(rules)
        .allMatch(f -> f.outcome() == Outcome.PASSED);
  }

  @Test
  void catchesAFamilyWhoseDevianceIsNotThatOfItsVariance() {
    class Mismatched implements Faulty, Family {
      @Override
      public List<Link> links() {
        return List.of(Link.LOG);
      }

      @Override
      public double variance(double mean) {
        return mean * mean * mean;
      }

      @Override
      public double deviance(double response, double mean) {
        return (response - mean) * (response - mean);
      }

      @Override
      public Optional<String> objection(double response, double weight) {
        return Optional.empty();
      }
    }
    assertThat(broken(new Mismatched())).containsExactly("deviance");
  }

  @Test
  void catchesAScoreWithUnits() {
    assertThat(broken(test(design -> (SpectralScore) (z, r, added) -> z[0]))).contains("units");
  }

  @Test
  void catchesAScoreThatReadsTheRowsInFileOrder() {
    Score first = data -> data.residuals()[0] / Math.sqrt(Arrays.stream(data.squares()).sum());
    assertThat(broken(test(design -> first))).contains("row order").doesNotContain("units");
  }

  @Test
  void catchesAScoreThatIsBlind() {
    SpectralScore noise = (z, r, added) -> z[z.length - 1] / z[z.length - 2];
    assertThat(broken(test(design -> noise))).containsExactly("power");
  }

  @Test
  void catchesAScoreThatRemembers() {
    AtomicInteger calls = new AtomicInteger();
    SpectralScore drifting = (z, r, added) -> z[0] / z[1] + 1e-14 * calls.incrementAndGet();
    assertThat(broken(test(design -> drifting))).contains("determinism");
  }

  @Test
  void catchesABlockScorerThatDiffers() {
    class Differs implements SpectralScore {
      @Override
      public double of(double[] squares, double remainder, double added) {
        return squares[0] / Arrays.stream(squares).sum();
      }

      @Override
      public BlockScorer blockScorer() {
        SpectralScore nearly = (z, r, added) -> 1.001 * of(z, r, added);
        return nearly.blockScorer();
      }
    }
    assertThat(broken(test(design -> new Differs()))).containsExactly("block scorer");
  }

  @Test
  void catchesPValuesThatAreTooSmallOrTooLarge() {
    assertThat(broken(new Distorted(log -> log - Math.log(2)))).containsExactly("level");
    assertThat(broken(new Distorted(log -> log / 2))).containsExactly("level");
  }

  @Test
  void catchesAKernelWithALengthScaleOfItsOwn() {
    assertThat(broken(new FixedWidth())).containsExactly("units");
  }

  @Test
  void aRefusalIsNoPass() {
    Statistic never =
        test(
            design -> {
              throw new NotApplicableException("Needs a million rows.");
            });
    assertThat(PluginContract.check(ENGINE, never))
        .extracting(Finding::outcome)
        .containsExactly(Outcome.SKIPPED);
    assertThatThrownBy(() -> PluginContract.verify(never))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("Needs a million rows.");
  }

  @Test
  void aCrashIsAFailure() {
    assertThat(broken(test(design -> QuadraticForm.ratio(new double[1])))).containsExactly("runs");
  }

  @Test
  void refusesAnUnknownOption() {
    assertThatThrownBy(() -> PluginContract.check(ENGINE, new FixedWidth(), "width=2"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("width");
  }

  private static List<String> broken(Plugin plugin) {
    return PluginContract.check(ENGINE, plugin).stream()
        .filter(finding -> finding.outcome() == Outcome.FAILED)
        .map(Finding::rule)
        .toList();
  }

  private interface Faulty extends Plugin {
    @Override
    default String name() {
      return "faulty";
    }

    @Override
    default String description() {
      return "Breaks a rule";
    }
  }

  private static Statistic test(Function<Design, TestStatistic> prepare) {
    class Given implements Faulty, Statistic {
      @Override
      public TestStatistic prepare(Design design, Options options) {
        return prepare.apply(design);
      }
    }
    return new Given();
  }

  private record Distorted(DoubleUnaryOperator ofLog) implements Faulty, NullMethod {
    private static final NullMethod DAVIES =
        requireNonNull(ENGINE.plugins(NullMethod.class).get("davies"));

    @Override
    public boolean serves(TestStatistic statistic) {
      return DAVIES.serves(statistic);
    }

    @Override
    public NullDistribution prepare(NullProblem problem, Options options) {
      NullDistribution exact = DAVIES.prepare(problem, options);
      return observation ->
          exact.test(observation).stream()
              .map(
                  outcome ->
                      new NullDistribution.Outcome(
                          outcome.score(),
                          PValue.ofLog(ofLog.applyAsDouble(outcome.p().log()), name())))
              .toList();
    }
  }

  private static final class FixedWidth implements Faulty, Kernel {
    @Override
    public Alternative prepare(Covariates covariates, Options options) {
      return new Covariance() {
        @Override
        public double between(double[] a, double[] b) {
          return Math.exp(-Math.abs(a[0] - b[0]) / 5);
        }

        @Override
        public int unpenalizedSize() {
          return 0;
        }

        @Override
        public void unpenalized(double[] point, double[] row) {}
      };
    }
  }
}
