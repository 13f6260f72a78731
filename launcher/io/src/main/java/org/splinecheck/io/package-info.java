/**
 * The front of reading and writing: {@link org.splinecheck.io.DataReader} reads a table, {@link
 * org.splinecheck.io.Pipeline} and {@link org.splinecheck.io.StudyFile} run what a YAML file
 * describes, and {@link org.splinecheck.io.Results} and {@link org.splinecheck.io.StudyResults}
 * write JSON and CSV.
 */
@NullMarked
package org.splinecheck.io;

import org.jspecify.annotations.NullMarked;
