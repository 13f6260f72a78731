/** What the residuals say of the assumptions: warnings, and cross-checks of a rejection. */
@NullMarked
package org.splinecheck.engine.diagnostics;

import org.jspecify.annotations.NullMarked;
