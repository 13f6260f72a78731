/** What the R and Python packages ask of their worker, and its replies. It is no API. */
@NullMarked
package org.splinecheck.io.client;

import org.jspecify.annotations.NullMarked;
