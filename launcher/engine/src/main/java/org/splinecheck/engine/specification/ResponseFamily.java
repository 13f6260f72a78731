package org.splinecheck.engine.specification;

import java.util.Locale;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;

/**
 * A family with its link.
 *
 * @param name the name that it is bound to
 * @param isDispersionKnown whether the tests take the dispersion as 1
 */
public record ResponseFamily(String name, Family family, Link link, boolean isDispersionKnown) {
  /** The family of predictions, unless another is named. */
  static final String NORMAL = "gaussian";

  /** The name may have capitals, as R's {@code Gamma} has. */
  static ResponseFamily of(Registry registry, String text) {
    String[] parts = text.split(":", 2);
    parts[0] = parts[0].toLowerCase(Locale.ROOT);
    Choice<Family> choice = registry.choose(Kind.FAMILY, String.join(":", parts));
    Family family = choice.plugin().configured(choice.options());
    Object named = choice.options().asMap().get("link");
    Link link =
        family.links().stream()
            .filter(each -> each.name().equals(named))
            .findFirst()
            .orElse(family.links().get(0));
    return new ResponseFamily(choice.name(), family, link, family.isDispersionKnown());
  }

  /** Returns whether the response is normal about the model itself, as it is with no family. */
  public boolean isOrdinary() {
    return family.isNormal() && link.equals(Link.IDENTITY);
  }

  /** Returns it with the dispersion estimated, as for a quasi family. */
  public ResponseFamily quasi() {
    return new ResponseFamily(name, family, link, false);
  }
}
