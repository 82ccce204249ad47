package org.tiepoint.geodesy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Reads a geoid in the binary NTv2 layout, as AUSGeoid uses it. Records have 16 bytes: a header's
 * are a name and a value, a node's are N, xi, eta and a spare float. Longitudes count to the west,
 * and the nodes run from the south-east to the west, row by row.
 */
final class Ntv2 {
  private static final int RECORD = 16;
  private static final int NAME = 8;
  private static final int HEADER_RECORDS = 11;
  private static final int HEADER = HEADER_RECORDS * RECORD;
  private static final Map<String, Integer> PER_DEGREE =
      Map.of("SECONDS", 3600, "MINUTES", 60, "DEGREES", 1);
  private static final Unit ARCSEC = Unit.of("arcsec");

  private Ntv2() {}

  static boolean recognises(ByteBuffer bytes) {
    return bytes.limit() >= HEADER && "NUM_OREC".equals(text(bytes, 0));
  }

  static List<Lattice> read(ByteBuffer bytes) {
    if (bytes.getInt(NAME) != HEADER_RECORDS) {
      bytes.order(ByteOrder.LITTLE_ENDIAN);
    }
    Integer perDegree = PER_DEGREE.get(text(bytes, value(0, 3)));
    int count = bytes.getInt(value(0, 2));
    if (bytes.getInt(NAME) != HEADER_RECORDS || perDegree == null || count < 1) {
      throw new IllegalArgumentException("its NTv2 header is damaged, or is text and not binary");
    }
    double fromAxis = bytes.getDouble(value(0, 7));
    double toAxis = bytes.getDouble(value(0, 9));
    if (toAxis > 0 && Math.abs(fromAxis - toAxis) > 1) {
      throw new IllegalArgumentException("it holds shifts between two ellipsoids, not a geoid");
    }
    List<Lattice> lattices = new ArrayList<>();
    int start = HEADER;
    while (lattices.size() < count) {
      Lattice lattice = lattice(bytes, start, perDegree);
      lattices.add(lattice);
      start += HEADER + RECORD * lattice.rows().count() * lattice.columns().count();
    }
    return lattices;
  }

  private static Lattice lattice(ByteBuffer bytes, int start, int perDegree) {
    long room = (long) bytes.limit() - start - HEADER;
    if (room < 0 || (long) RECORD * bytes.getInt(value(start, 10)) > room) {
      throw new IllegalArgumentException("it ends before its last node; copy it again");
    }
    IntToDoubleFunction degrees = record -> bytes.getDouble(value(start, record)) / perDegree;
    Lattice.Scale rows =
        scale(degrees.applyAsDouble(4), degrees.applyAsDouble(5), degrees.applyAsDouble(8));
    Lattice.Scale columns =
        scale(-degrees.applyAsDouble(7), -degrees.applyAsDouble(6), degrees.applyAsDouble(9));
    if ((long) rows.count() * columns.count() != bytes.getInt(value(start, 10))) {
      throw new IllegalArgumentException(
          "its bounds do not fit its number of nodes; it is damaged");
    }
    return new Lattice(
        rows,
        columns,
        true,
        (row, column, band) -> {
          int node = start + HEADER + RECORD * ((row + 1) * columns.count() - 1 - column);
          double value = Gtx.possible(bytes.getFloat(node + Float.BYTES * band));
          return band == 0 ? value : ARCSEC.toSi(value);
        });
  }

  private static Lattice.Scale scale(double first, double last, double step) {
    return new Lattice.Scale(first, step, (int) Math.rint((last - first) / step + 1));
  }

  /** Where the value of a header's record is. */
  private static int value(int header, int record) {
    return header + record * RECORD + NAME;
  }

  private static String text(ByteBuffer bytes, int at) {
    byte[] text = new byte[NAME];
    bytes.get(at, text);
    return new String(text, StandardCharsets.US_ASCII).trim().toUpperCase(Locale.ROOT);
  }
}
