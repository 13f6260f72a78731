package org.splinecheck.spi;

/**
 * The unit vectors along which a whitened response is reduced, row by row. With many rows only a
 * sample is held, each of which stands for several, and only the leading eigenvectors. The columns
 * are orthonormal either way. The arrays must not be changed.
 *
 * @param rows the rows
 * @param multiplicities how many rows each stands for
 * @param entries for each row, its entries in the q vectors that U adds, then in the eigenvectors,
 *     and then, if every row is held, in the vectors that span X
 * @param eigenvectors how many eigenvectors are held
 */
public record Axes(int[] rows, double[] multiplicities, double[][] entries, int eigenvectors) {}
