package org.tiepoint.tests.geodesy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.tiepoint.tests.Runs;

/** Writes small geoid grids. Angles are degrees; a surface takes the latitude and the longitude. */
final class Grids {
  private Grids() {}

  /** The south-western node, the step and the numbers of nodes. */
  record Area(double south, double west, double step, int rows, int columns) {}

  static byte[] gtx(Area area, DoubleBinaryOperator surface) {
    ByteBuffer bytes = ByteBuffer.allocate(40 + 4 * area.rows * area.columns);
    bytes.putDouble(area.south).putDouble(area.west).putDouble(area.step).putDouble(area.step);
    bytes.putInt(area.rows).putInt(area.columns);
    for (int row = 0; row < area.rows; row++) {
      for (int column = 0; column < area.columns; column++) {
        bytes.putFloat(
            (float)
                surface.applyAsDouble(
                    area.south + row * area.step, area.west + column * area.step));
      }
    }
    return bytes.array();
  }

  /** The surface is a metre higher in each further area; xi is 2" and eta is -3". */
  static byte[] ntv2(ByteOrder order, DoubleBinaryOperator surface, Area... areas) {
    int size = Arrays.stream(areas).mapToInt(area -> 11 + area.rows * area.columns).sum();
    ByteBuffer bytes = ByteBuffer.allocate(16 * (11 + size)).order(order);
    bytes.put("NUM_OREC".getBytes(StandardCharsets.US_ASCII)).putInt(11).putInt(40, areas.length);
    bytes.put(56, "SECONDS ".getBytes(StandardCharsets.US_ASCII)).position(176);
    for (int i = 0; i < areas.length; i++) {
      Area area = areas[i];
      double north = area.south + (area.rows - 1) * area.step;
      double east = area.west + (area.columns - 1) * area.step;
      bytes.put(new byte[64]);
      for (double degrees :
          new double[] {area.south, north, -east, -area.west, area.step, area.step}) {
        bytes.putLong(0).putDouble(3600 * degrees);
      }
      bytes.putLong(0).putInt(area.rows * area.columns).putInt(0);
      for (int node = 0; node < area.rows * area.columns; node++) {
        int row = node / area.columns;
        double height =
            surface.applyAsDouble(
                area.south + row * area.step, east - node % area.columns * area.step);
        bytes.putFloat((float) height + i).putFloat(2).putFloat(-3).putFloat(0);
      }
    }
    return bytes.array();
  }

  static Path file(byte[] bytes) throws IOException {
    return Files.write(Runs.write("geoid.grid", ""), bytes);
  }
}
