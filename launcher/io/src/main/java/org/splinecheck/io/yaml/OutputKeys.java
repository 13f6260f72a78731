package org.splinecheck.io.yaml;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a pipeline or a study that say where results go.
 *
 * @param format text, json or csv
 * @param output the file of the results, in place of standard output
 * @param report the file of the HTML report
 * @param failOnReject whether a rejected model sets the exit status
 */
public record OutputKeys(
    String format, @Nullable Path output, @Nullable Path report, boolean failOnReject) {}
