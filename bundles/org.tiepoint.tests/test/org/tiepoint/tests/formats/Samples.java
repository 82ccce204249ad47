package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/** One small network in each format: three vectors around a triangle, which misses by 6 mm in x. */
final class Samples {
  static final String STATIONS =
      """
      !#=DNA 3.01 STN    01.01.2020       GDA2020    01.01.2020         3
      A                   CCC XYZ       -4297030.4411        2827160.2328       -3759485.1852    Pillar
      B 1                 FFF LLh           -36.20350           146.38500            440.0000
      * A comment.
      C                   FFF UTM         468000.0000        5977000.0000            430.0000 55
      """;

  static final String MEASUREMENTS =
      """
      !#=DNA 3.01 MSR    01.01.2020       GDA2020    01.01.2020         4
      G A                   B 1                                           4.00      1.00      1.00      1.00             GDA2020          01.01.2020
                                                                                100.0000 1.0000000000000e-06
                                                                                200.0000 0.0000000000000e+00 1.0000000000000e-06
                                                                                300.0000 0.0000000000000e+00 0.0000000000000e+00 1.0000000000000e-06
      X B 1                 C                   2                         1.00      1.00      1.00      1.00             GDA2020          01.01.2020
                                                                                400.0000 4.0000000000000e-06
                                                                               -100.0000 0.0000000000000e+00 4.0000000000000e-06
                                                                                 50.0000 0.0000000000000e+00 0.0000000000000e+00 4.0000000000000e-06
                                                                                         0.0000000000000e+00 0.0000000000000e+00 0.0000000000000e+00
                                                                                         0.0000000000000e+00 0.0000000000000e+00 0.0000000000000e+00
                                                                                         0.0000000000000e+00 0.0000000000000e+00 0.0000000000000e+00
      X C                   A
                                                                               -499.9940 4.0000000000000e-06
                                                                               -100.0000 0.0000000000000e+00 4.0000000000000e-06
                                                                               -350.0000 0.0000000000000e+00 0.0000000000000e+00 4.0000000000000e-06
      S*A                   C                                             618.5000                  0.005  1.606  1.565
      V*A                   C                                                      -0 24 31.5000   20.000  1.545  0.125
      """;

  static final String GVX =
      """
      <GVX VERSION="1.0">
        <REFERENCE_SYSTEM><ID>1</ID><NAME>GDA2020</NAME><LINEAR_UNIT><NAME>meters</NAME></LINEAR_UNIT></REFERENCE_SYSTEM>
      """
          + point("P1", "A")
          + point("P2", "B 1")
          + point("P3", "C")
          + point("P4", "A")
          + vector(1, "P1", "P2", "100", "200", "300")
          + vector(2, "P2", "P3", "400", "-100", "50")
          + vector(3, "P3", "P4", "-499.994", "-100", "-350")
          + """
        <SESSION ID="S" TOTAL_VECTORS="2"><CROSS_CORRELATION_MATRIX ORDER="XYZ">
          <CCM_BLOCK VECTOR_ID_ROW="V2" VECTOR_ID_COL="V3"><CORRELATIONS>0,0,0,0,0,0,0,0,0</CORRELATIONS></CCM_BLOCK>
        </CROSS_CORRELATION_MATRIX></SESSION>
      </GVX>
      """;

  static final String B_FILE =
      """
      000010*AA*HZTLOBS
      000020*80*0001A                             35154794311N112012180345W
      000030*86*0001  2136215K  N88                2112757A41A
      000040*80*0002B                             35155794311N112012180345W
      000050*80*0003C                             35155794311N112011180345W
      """;

  static final String G_FILE =
      """
      AXX2009 5252010 618
      B2009 525 0 02009 5252359 1 page5 v1404.11IGS     234
      C00010002    1000000   20    2000000   20    3000000   20
      D  1  2        0  1  3        0  2  3        0
      B2009 525 0 02009 5252359 1 page5 v1404.11IGS     234
      F00020003      4000000   20     -1000000   20       500000   20
      E  1  2           0  1  3           0  2  3           0
      B2009 525 0 02009 5252359 1 page5 v1404.11IGS     234
      C00030001   -4999940   20   -1000000   20   -3500000   20
      D  1  2        0  1  3        0  2  3        0
      """;

  static final String A_FILE =
      """
      CC        0001  0.08  0.07  0.20            35154794311N112012180345W2112757E
      DD3
      """;

  static final String POINTS =
      """
      id,x,y,z,fixed
      A,-4297030.4411,2827160.2328,-3759485.1852,yes
      B 1,,,,
      C,,,,
      """;

  static final String VECTORS =
      """
      from,to,dx,dy,dz,sigma [mm]
      A,B 1,100.0,200.0,300.0,2
      B 1,C,400.0,-100.0,50.0,2
      C,A,-499.994,-100.0,-350.0,2
      """;

  private Samples() {}

  /** Three equal weights share the 6 mm: v'Pv is 3 (2 mm / 2 mm)². */
  static void assertTriangle(Result result) {
    assertEquals(3, result.statistics().degreesOfFreedom());
    assertEquals(3, result.statistics().vtpv(), 1e-5);
    Xyz first = result.points().get(1).position().minus(result.points().get(0).position());
    assertArrayEquals(new double[] {99.998, 200, 300}, first.toArray(), 1e-7);
  }

  static List<Path> files(String... texts) {
    return Stream.of(texts).map(text -> Runs.write("input", text)).toList();
  }

  private static String point(String id, String name) {
    return "<POINT><ID>%s</ID><NAME>%s</NAME><COORDINATES><REFERENCE_SYSTEM_ID>1</REFERENCE_SYSTEM_ID><EPOCH>2020.0</EPOCH><GEODETIC_COORDINATES><LATITUDE>-36.3</LATITUDE><LONGITUDE>146.6</LONGITUDE><ELLIPSOIDAL_HEIGHT>440</ELLIPSOIDAL_HEIGHT></GEODETIC_COORDINATES></COORDINATES></POINT>\n"
        .formatted(id, name);
  }

  private static String vector(Object... parts) {
    return "<GNSS_VECTOR><ID>V%d</ID><INITIAL_POINT_ID>%s</INITIAL_POINT_ID><TERMINAL_POINT_ID>%s</TERMINAL_POINT_ID><ECEF_DELTAS><DX>%s</DX><DY>%s</DY><DZ>%s</DZ></ECEF_DELTAS><CORRELATION_MATRIX><SDX>0.002</SDX><SDY>0.002</SDY><SDZ>0.002</SDZ><PXY>0</PXY><PXZ>0</PXZ><PYZ>0</PYZ></CORRELATION_MATRIX></GNSS_VECTOR>\n"
        .formatted(parts);
  }
}
