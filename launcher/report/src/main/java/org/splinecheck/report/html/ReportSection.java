package org.splinecheck.report.html;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.GroupResult;

/**
 * One analysis in a report.
 *
 * @param name its name in a pipeline
 * @param groups its results; without grouping, one result whose group is empty
 * @param options the options that were set
 * @param readerWarnings what the reader of the data skipped or assumed
 */
public record ReportSection(
    @Nullable String name,
    List<GroupResult> groups,
    Map<String, List<String>> options,
    List<Warning> readerWarnings) {}
