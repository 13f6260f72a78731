package org.splinecheck.io.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.Study;
import org.splinecheck.io.yaml.YamlNode;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Option;

/** Reads {@code noise}. A stand-in takes the place of a wrong value, which has been noted. */
final class NoiseKeys {
  private static final String KIND = "kind";

  private NoiseKeys() {}

  /** Returns a study that has no key {@code noise}: under a family, it draws from that. */
  static Study standard(Study study, SplineCheck check) {
    List<String> family = check.options().getOrDefault("family", List.of());
    return family.isEmpty() ? study : study.familyNoise(family.get(0), weights(check), "1");
  }

  private static String weights(SplineCheck check) {
    return check.options().getOrDefault("weights", List.of("1")).get(0);
  }

  private static Study family(
      YamlNode noise, String name, Family family, Study study, SplineCheck check) {
    List<String> options =
        family.options().stream().map(Option::name).filter(key -> !key.equals("link")).toList();
    noise.allow(Stream.concat(Stream.of(KIND, "weights", "dispersion"), options.stream()).toList());
    String text =
        options.stream()
            .flatMap(
                key ->
                    noise.get(key).flatMap(YamlNode::text).map(value -> key + "=" + value).stream())
            .collect(Collectors.joining(",", name + ":", ""));
    return noise.attempt(() -> check.family(text)).isEmpty()
        ? study
        : study.familyNoise(
            text, optional(noise, "weights", weights(check)), optional(noise, "dispersion", "1"));
  }

  static Study apply(YamlNode noise, Study study, SplineCheck check) {
    if (!noise.isMapping()) {
      noise.mistake("noise must be a mapping, as in {kind: normal, sd: 0.2}.");
      return study;
    }
    YamlNode kind = noise.get(KIND).orElse(noise);
    String name = noise.get(KIND).flatMap(YamlNode::text).orElse("normal");
    switch (name) {
      case "normal" -> {
        noise.allow(List.of(KIND, "sd"));
        return study.normalNoise(optional(noise, "sd", "1"));
      }
      case "t" -> {
        noise.allow(List.of(KIND, "df", "scale"));
        return study.tNoise(required(noise, "df"), optional(noise, "scale", "1"));
      }
      case "ar1" -> {
        noise.allow(List.of(KIND, "rho", "sd"));
        return study.ar1Noise(required(noise, "rho"), optional(noise, "sd", "1"));
      }
      case "random-spline" -> {
        noise.allow(List.of(KIND, "b", "sd"));
        return study.randomSplineNoise(required(noise, "b"), optional(noise, "sd", "1"));
      }
      case "mixture" -> {
        noise.allow(List.of(KIND, "components"));
        return noise.require("components").flatMap(list -> mixture(list, study)).orElse(study);
      }
      default -> {
        Map<String, Family> families = check.plugins(Family.class);
        Family family = families.get(name);
        if (family != null) {
          return family(noise, name, family, study, check);
        }
        kind.mistake(
            "There is no noise '"
                + name
                + "'. Use one of: normal, t, mixture, ar1, random-spline; or a family: "
                + String.join(", ", families.keySet())
                + ".");
        return study;
      }
    }
  }

  private static Optional<Study> mixture(YamlNode components, Study study) {
    List<String> weights = new ArrayList<>();
    List<String> means = new ArrayList<>();
    List<String> sds = new ArrayList<>();
    for (YamlNode component : components.items()) {
      component.allow(List.of("weight", "mean", "sd"));
      weights.add(optional(component, "weight", "1"));
      means.add(optional(component, "mean", "0"));
      sds.add(optional(component, "sd", "1"));
    }
    return components.attempt(() -> study.mixtureNoise(weights, means, sds));
  }

  private static String optional(YamlNode mapping, String key, String standard) {
    return mapping.get(key).flatMap(Scalars::expression).orElse(standard);
  }

  private static String required(YamlNode mapping, String key) {
    return mapping.require(key).flatMap(Scalars::expression).orElse("0");
  }
}
