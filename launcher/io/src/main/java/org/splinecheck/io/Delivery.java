package org.splinecheck.io;

import java.nio.file.Path;
import java.util.Optional;
import org.splinecheck.io.yaml.OutputKeys;

/**
 * Where a pipeline or a study asks for its results to go. Running it writes nothing: that is left
 * to the caller.
 *
 * @param format {@code text}, {@code json} or {@code csv}
 * @param output the file of the results, in place of standard output
 * @param report the file of the HTML report
 * @param failOnReject whether a rejected model is to set the exit status
 */
public record Delivery(
    String format, Optional<Path> output, Optional<Path> report, boolean failOnReject) {
  static Delivery of(OutputKeys keys) {
    return new Delivery(
        keys.format(),
        Optional.ofNullable(keys.output()),
        Optional.ofNullable(keys.report()),
        keys.failOnReject());
  }
}
