/**
 * Reads tables from files as people save them. Start at {@link
 * org.splinecheck.io.input.TableReader}.
 *
 * <p>A file is read once, as a stream, by a package for each stage: {@code bytes}, then {@code
 * text} or {@code sheet} make {@code rows} of {@code cells}; {@code table} cuts those into blocks;
 * {@code layout} finds a block's names, data and footer in its first and last rows; and {@code
 * columns} settles what each column means at the end, on the evidence of all its cells.
 */
@NullMarked
package org.splinecheck.io.input;

import org.jspecify.annotations.NullMarked;
