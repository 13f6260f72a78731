/**
 * Reads tables from files as people save them. Start at {@link
 * org.splinecheck.io.input.TableReader}.
 *
 * <p>A file is read once, as a stream. Its first rows fix the delimiter and the layout; what each
 * column means is settled only at the end, on the evidence of all its cells.
 */
@NullMarked
package org.splinecheck.io.input;

import org.jspecify.annotations.NullMarked;
