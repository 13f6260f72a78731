/** What a launcher needs whose data and results lie on many machines, as on Spark. It is no API. */
@NullMarked
package org.splinecheck.io.distributed;

import org.jspecify.annotations.NullMarked;
