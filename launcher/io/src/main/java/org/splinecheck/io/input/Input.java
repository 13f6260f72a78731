package org.splinecheck.io.input;

import java.util.List;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;

/**
 * A file, read.
 *
 * @param table its data
 * @param sha256 the SHA-256 of its raw bytes, in hexadecimal
 * @param warnings what was skipped or assumed
 */
public record Input(Table table, String sha256, List<Warning> warnings) {}
