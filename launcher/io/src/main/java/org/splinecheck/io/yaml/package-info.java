/** Pipelines, and the reading of any YAML file so that each mistake has its line. */
@NullMarked
package org.splinecheck.io.yaml;

import org.jspecify.annotations.NullMarked;
