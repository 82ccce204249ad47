package org.tiepoint.geodesy;

import java.util.function.IntToDoubleFunction;

/**
 * One regular grid of a geoid model.
 *
 * @param rows from south to north
 * @param columns from west to east
 * @param deflections whether the nodes have xi and eta besides N
 */
record Lattice(Scale rows, Scale columns, boolean deflections, Nodes nodes) {
  /** How far outside the bounds, in cells, rounding may put a place that is on them. */
  private static final double MARGIN = 1e-6;

  /** Half the span of the difference that gives the slope, in cells. */
  private static final double SPAN = 1e-3;

  private static final double TURN = 360;

  /** The nodes along one axis, in degrees. */
  record Scale(double first, double step, int count) {
    Scale {
      boolean sound =
          Math.abs(first) <= 2 * TURN && step > 1e-9 && count > 1 && step * (count - 1) <= 2 * TURN;
      if (!sound) {
        throw new IllegalArgumentException("the bounds in its header make no grid; it is damaged");
      }
    }
  }

  /** The values at the nodes. */
  @FunctionalInterface
  interface Nodes {
    /** For a band of 0, 1 or 2: N in metres, or xi or eta in radians; NaN for no data. */
    double at(int row, int column, int band);
  }

  boolean covers(Geodetic place) {
    double row = row(place);
    return row >= -MARGIN
        && row <= rows.count() - 1 + MARGIN
        && column(place) <= lastColumn() + MARGIN;
  }

  GeoidValues at(Geodetic place, Ellipsoid ellipsoid, GeoidGrid.Interpolation method) {
    double row = row(place);
    double column = column(place);
    Cell cell =
        new Cell(
            this,
            Math.min((int) row, rows.count() - 2),
            Math.min((int) column, lastColumn() - 1),
            method);
    double height = cell.at(row, column, 0);
    if (deflections) {
      return new GeoidValues(height, cell.at(row, column, 1), cell.at(row, column, 2));
    }
    double latitude = place.latitude();
    double north = Math.toRadians(2 * SPAN * rows.step()) * ellipsoid.meridianRadius(latitude);
    double east =
        Math.toRadians(2 * SPAN * columns.step())
            * ellipsoid.primeVerticalRadius(latitude)
            * Math.cos(latitude);
    // The plumb line's zenith leans towards where the geoid falls.
    return new GeoidValues(
        height,
        (cell.at(row - SPAN, column, 0) - cell.at(row + SPAN, column, 0)) / north,
        (cell.at(row, column - SPAN, 0) - cell.at(row, column + SPAN, 0)) / east);
  }

  private double row(Geodetic place) {
    return (Math.toDegrees(place.latitude()) - rows.first()) / rows.step();
  }

  private double column(Geodetic place) {
    double degrees = Math.toDegrees(place.longitude()) - columns.first();
    return (degrees - TURN * Math.floor((degrees + MARGIN * columns.step()) / TURN))
        / columns.step();
  }

  /** Whether the last column is the western neighbour of the first. */
  private boolean circles() {
    return Math.abs(columns.count() - TURN / columns.step()) < SPAN;
  }

  private int lastColumn() {
    return circles() ? columns.count() : columns.count() - 1;
  }

  private double node(int row, int column, int band) {
    int wrapped = circles() ? Math.floorMod(column, columns.count()) : column;
    boolean inside = row >= 0 && row < rows.count() && wrapped >= 0 && wrapped < columns.count();
    return inside ? nodes.at(row, wrapped, band) : Double.NaN;
  }

  /** The cell with this south-western node. */
  private record Cell(Lattice lattice, int south, int west, GeoidGrid.Interpolation method) {
    double at(double row, double column, int band) {
      return along(
          i -> along(j -> lattice.node(row(i), column(j), band), column - west), row - south);
    }

    private int row(int offset) {
      if (method != GeoidGrid.Interpolation.DYNADJUST) {
        return south + offset;
      }
      return south + flattened(offset, south, lattice.rows.count());
    }

    /** DynAdjust counts columns from the east. */
    private int column(int offset) {
      if (method != GeoidGrid.Interpolation.DYNADJUST || lattice.circles()) {
        return west + offset;
      }
      int count = lattice.columns.count();
      return west + 1 - flattened(1 - offset, count - 2 - west, count);
    }

    private static int flattened(int offset, int cell, int count) {
      if (cell < 2) {
        return Math.max(offset, 0);
      }
      return cell >= count - 3 ? Math.min(offset, 1) : offset;
    }

    /** Between the values 0 and 1. Where a neighbour is missing, the slope is that of the chord. */
    private double along(IntToDoubleFunction values, double t) {
      double start = values.applyAsDouble(0);
      double end = values.applyAsDouble(1);
      double chord = start + t * (end - start);
      if (method == GeoidGrid.Interpolation.BILINEAR) {
        return chord;
      }
      double startBend = values.applyAsDouble(-1) - 2 * start + end;
      double endBend = start - 2 * end + values.applyAsDouble(2);
      double bend =
          (Double.isNaN(startBend) ? 0 : (1 - t) * startBend)
              + (Double.isNaN(endBend) ? 0 : t * endBend);
      return chord - t * (1 - t) / 2 * bend;
    }
  }
}
