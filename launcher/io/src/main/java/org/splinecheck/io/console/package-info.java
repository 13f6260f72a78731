/** What the launchers share: exit statuses, the standard streams, and files of output. */
@NullMarked
package org.splinecheck.io.console;

import org.jspecify.annotations.NullMarked;
