package org.tiepoint.tests.geodesy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GeoidGrid;
import org.tiepoint.geodesy.GeoidValues;

class GeoidGridTest {
  private static final Grids.Area AREA = new Grids.Area(46, -3, 0.25, 9, 13);
  private static final DoubleBinaryOperator BOWL =
      (lat, lon) -> (lat - 47) * (lat - 47) + lat * lon / 16 - lon * lon / 2;
  private static final double ARCSEC = Math.toRadians(1.0 / 3600);

  @Test
  void bicubicHoldsAQuadraticAndItsSlope() throws IOException {
    GeoidValues values = at(open(Grids.gtx(AREA, BOWL)), 47.1, -1.3);
    double latitude = Math.toRadians(47.1);
    double north = Math.toRadians(Ellipsoid.GRS80.meridianRadius(latitude));
    double east =
        Math.toRadians(Ellipsoid.GRS80.primeVerticalRadius(latitude) * Math.cos(latitude));
    assertEquals(BOWL.applyAsDouble(47.1, -1.3), values.height(), 1e-9);
    assertEquals(-(0.2 - 1.3 / 16) / north, values.xi(), 1e-12);
    assertEquals(-(47.1 / 16 + 1.3) / east, values.eta(), 1e-12);
  }

  @Test
  void bilinearIsTheMeanOfTheCornersInTheMiddle() throws IOException {
    GeoidValues values =
        open(Grids.gtx(AREA, BOWL))
            .at(place(47.125, -1.125), Ellipsoid.GRS80, GeoidGrid.Interpolation.BILINEAR);
    assertEquals(BOWL.applyAsDouble(47.125, -1.125) + 0.125 * 0.125 / 2, values.height(), 1e-9);
  }

  @Test
  void ntv2InEitherByteOrderPrefersTheFinerGrid() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      GeoidGrid grid = open(Grids.ntv2(order, BOWL, AREA, new Grids.Area(47, -1, 0.125, 5, 5)));
      assertEquals(BOWL.applyAsDouble(46.6, -2.1), at(grid, 46.6, -2.1).height(), 1e-9);
      assertEquals(BOWL.applyAsDouble(47.2, -0.7) + 1, at(grid, 47.2, -0.7).height(), 1e-9);
      assertEquals(2 * ARCSEC, at(grid, 46.6, -2.1).xi(), 1e-15);
      assertEquals(-3 * ARCSEC, at(grid, 46.6, -2.1).eta(), 1e-15);
    }
  }

  @Test
  void edgesHolesAndTheOutside() throws IOException {
    for (double noData : new double[] {-88.8888, -999, Double.NaN}) {
      GeoidGrid grid =
          open(Grids.gtx(AREA, (lat, lon) -> lat == 47 && lon == -2 ? noData : lat - lon));
      assertEquals(48, at(grid, 48, 0).height(), 1e-9);
      assertEquals(49, at(grid, 46, -3).height(), 1e-9);
      assertEquals(48.7, at(grid, 47.1, -1.6).height(), 1e-9);
      assertFalse(at(grid, 47.1, -1.9).hasHeight());
      assertTrue(grid.covers(place(47.1, -1.9)));
      assertFalse(
          grid.covers(place(48.001, -1))
              || grid.covers(place(47, -3.001))
              || grid.covers(place(47, 0.001)));
    }
  }

  @Test
  void aWorldGridClosesAtItsSeam() throws IOException {
    GeoidGrid grid =
        open(
            Grids.gtx(
                new Grids.Area(-4, 0, 1, 9, 360), (lat, lon) -> Math.sin(Math.toRadians(lon))));
    assertEquals(Math.sin(Math.toRadians(-0.4)), at(grid, 0.3, -0.4).height(), 1e-7);
    assertEquals(Math.sin(Math.toRadians(-100.4)), at(grid, 0.3, -100.4).height(), 1e-6);
  }

  @Test
  void refusesADatumShiftGrid() {
    ByteBuffer bytes = ByteBuffer.wrap(Grids.ntv2(ByteOrder.BIG_ENDIAN, BOWL, AREA));
    bytes.putDouble(120, 6_378_206.4).putDouble(152, 6_378_137);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> open(bytes.array()))
            .getMessage()
            .contains("not a geoid"));
  }

  @Test
  void mutatedFilesAreReadOrRefused() throws IOException {
    Random random = new Random(3);
    int read = 0;
    for (int i = 0; i < 600; i++) {
      byte[] bytes =
          i % 2 == 0 ? Grids.gtx(AREA, BOWL) : Grids.ntv2(ByteOrder.LITTLE_ENDIAN, BOWL, AREA);
      bytes[random.nextInt(i % 2 == 0 ? 44 : 360)] = (byte) random.nextInt();
      try {
        at(open(i % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(400)) : bytes), 47.1, -1.3);
        read++;
      } catch (IllegalArgumentException e) {
        assertTrue(e.getMessage().matches("(its?|the) .*"), e.getMessage());
      }
    }
    assertTrue(read > 0);
  }

  private static GeoidGrid open(byte[] bytes) throws IOException {
    return GeoidGrid.open(Grids.file(bytes));
  }

  private static Geodetic place(double latitude, double longitude) {
    return new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), 0);
  }

  private static GeoidValues at(GeoidGrid grid, double latitude, double longitude) {
    return grid.at(place(latitude, longitude), Ellipsoid.GRS80, GeoidGrid.Interpolation.BICUBIC);
  }
}
