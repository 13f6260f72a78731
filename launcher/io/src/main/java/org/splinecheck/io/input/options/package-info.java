/** What the user says of a file, in place of the reader's guesses. */
@NullMarked
package org.splinecheck.io.input.options;

import org.jspecify.annotations.NullMarked;
