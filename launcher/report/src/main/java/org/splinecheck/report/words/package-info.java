/** The sentences and numbers that the text and the page share. */
@NullMarked
package org.splinecheck.report.words;

import org.jspecify.annotations.NullMarked;
