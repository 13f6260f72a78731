package org.splinecheck.report.html;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.GroupResult;

/**
 * One analysis in a report.
 *
 * @param name its name in a pipeline
 * @param groups its results; without grouping, one result whose group is empty
 */
public record ReportSection(@Nullable String name, List<GroupResult> groups) {}
