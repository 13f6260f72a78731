package org.splinecheck.nulldist.conditional;

/** That a score reaches a threshold: the slices of a region, moved by an offset. */
record Event(Slices slices, double offset) {}
