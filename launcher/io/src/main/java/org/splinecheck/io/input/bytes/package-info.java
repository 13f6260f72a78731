/** From bytes to characters: the kind of file, gzip, the encoding and the hash. */
@NullMarked
package org.splinecheck.io.input.bytes;

import org.jspecify.annotations.NullMarked;
