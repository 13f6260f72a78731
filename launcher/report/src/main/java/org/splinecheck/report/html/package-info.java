/** The HTML report: one page that needs no network, no script and no fonts on the server. */
@NullMarked
package org.splinecheck.report.html;

import org.jspecify.annotations.NullMarked;
