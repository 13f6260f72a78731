/**
 * A result in words and pictures: {@link org.splinecheck.report.TextReport} for a terminal, and
 * {@link org.splinecheck.report.HtmlReport} for a browser.
 */
@NullMarked
package org.splinecheck.report;

import org.jspecify.annotations.NullMarked;
