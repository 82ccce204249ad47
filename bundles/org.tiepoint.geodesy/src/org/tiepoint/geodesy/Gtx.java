package org.tiepoint.geodesy;

import java.nio.ByteBuffer;

/**
 * Reads NOAA's GTX: a big-endian header with the south-western node, the steps and the counts, then
 * one float for each node, by rows from the south.
 */
final class Gtx {
  private static final int HEADER = 40;
  private static final float NO_DATA = -88.8888f;

  /** No geoid is this far from an ellipsoid, in metres; files use such values for no data. */
  private static final double IMPOSSIBLE = 998;

  private Gtx() {}

  static Lattice read(ByteBuffer bytes) {
    int size = bytes.limit() - HEADER;
    int rows = size > 0 ? bytes.getInt(32) : 0;
    int columns = size > 0 ? bytes.getInt(36) : 0;
    if (size <= 0 || size % Float.BYTES != 0 || (long) rows * columns != size / Float.BYTES) {
      throw new IllegalArgumentException(
          "it is neither a binary NTv2 grid nor a complete GTX grid");
    }
    return new Lattice(
        new Lattice.Scale(bytes.getDouble(0), bytes.getDouble(16), rows),
        new Lattice.Scale(bytes.getDouble(8), bytes.getDouble(24), columns),
        false,
        (row, column, band) -> {
          float value = bytes.getFloat(HEADER + Float.BYTES * (row * columns + column));
          return value == NO_DATA ? Double.NaN : possible(value);
        });
  }

  /** The value, or NaN if it stands for no data. */
  static double possible(float value) {
    return Math.abs(value) < IMPOSSIBLE ? value : Double.NaN;
  }
}
