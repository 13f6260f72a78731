/** The same reading for data that no one process holds: pieces of files, and merged surveys. */
@NullMarked
package org.splinecheck.io.input.pieces;

import org.jspecify.annotations.NullMarked;
