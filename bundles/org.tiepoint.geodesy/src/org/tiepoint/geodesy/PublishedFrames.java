package org.tiepoint.geodesy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The built-in frames, with the parameters of the EPSG dataset, version 10.076. */
final class PublishedFrames {
  /** By name and alias, in capitals. */
  static final Map<String, Frame> ALL = new LinkedHashMap<>();

  /**
   * Name, parent and reference epoch; tx, ty, tz (mm), rx, ry, rz (mas) and scale (ppb) from the
   * parent, in the coordinate-frame convention; their yearly rates; aliases.
   */
  private static final String TABLE =
      """
      ITRF2014 ITRF2020 2015 -1.4 -0.9 1.4 0 0 0 -0.42 0 -0.1 0.2 0 0 0 0 IGS14 IGB14
      ITRF2008 ITRF2020 2015 0.2 1 3.3 0 0 0 -0.29 0 -0.1 0.1 0 0 0 0.03 IGS08 IGB08
      ITRF2005 ITRF2020 2015 2.7 0.1 -1.4 0 0 0 0.65 0.3 -0.1 0.1 0 0 0 0.03 IGS05
      ITRF2000 ITRF2020 2015 -0.2 0.8 -34.2 0 0 0 2.25 0.1 0 -1.7 0 0 0 0.11
      ITRF97 ITRF2020 2015 6.5 -3.9 -77.9 0 0 -0.36 3.98 0.1 -0.6 -3.1 0 0 -0.02 0.12 ITRF1997
      ITRF96 ITRF2020 2015 6.5 -3.9 -77.9 0 0 -0.36 3.98 0.1 -0.6 -3.1 0 0 -0.02 0.12 ITRF1996
      ITRF94 ITRF2020 2015 6.5 -3.9 -77.9 0 0 -0.36 3.98 0.1 -0.6 -3.1 0 0 -0.02 0.12 ITRF1994
      ITRF93 ITRF2020 2015 -65.8 1.9 -71.3 3.36 4.33 -0.75 4.47 -2.8 -0.2 -2.3 0.11 0.19 -0.07 0.12 ITRF1993
      ITRF92 ITRF2020 2015 14.5 -1.9 -85.9 0 0 -0.36 3.27 0.1 -0.6 -3.1 0 0 -0.02 0.12 ITRF1992
      ITRF91 ITRF2020 2015 26.5 12.1 -91.9 0 0 -0.36 4.67 0.1 -0.6 -3.1 0 0 -0.02 0.12 ITRF1991
      ITRF90 ITRF2020 2015 24.5 8.1 -107.9 0 0 -0.36 4.97 0.1 -0.6 -3.1 0 0 -0.02 0.12 ITRF1990
      ITRF89 ITRF2020 2015 29.5 32.1 -145.9 0 0 -0.36 8.37 0.1 -0.6 -3.1 0 0 -0.02 0.12 ITRF1989
      ITRF88 ITRF2020 2015 24.5 -3.9 -169.9 -0.1 0 -0.36 11.47 0.1 -0.6 -3.1 0 0 -0.02 0.12 ITRF1988
      GDA2020 ITRF2014 2020 0 0 0 0 0 0 0 0 0 0 1.50379 1.18346 1.20716 0
      GDA94 GDA2020 2020 -61.55 10.87 40.19 39.4924 32.7221 32.8979 9.994 0 0 0 0 0 0 0
      NAD83(2011) ITRF2014 2010 1005.3 -1909.2 -541.6 26.7814 -0.4203 10.9321 0.37 0.8 -0.6 -1.4 0.0667 -0.7574 -0.0513 -0.07 NAD83_2011
      ETRF2014 ITRF2014 1989 0 0 0 0 0 0 0 0 0 0 -0.085 -0.531 0.77 0
      ETRF2000 ITRF2014 2010 54.7 52.2 -74.1 -1.701 -10.29 16.632 2.12 0.1 0.1 -1.9 -0.081 -0.49 0.792 0.11
      """;

  static {
    Frame root = new Frame("ITRF2020", Optional.empty(), Helmert.NONE, Helmert.NONE, 2015, false);
    Stream.of("ITRF2020", "IGS20", "IGB20").forEach(name -> ALL.put(name, root));
    for (String line : TABLE.split("\n")) {
      String[] cells = line.split(" ");
      Frame frame =
          new Frame(
              cells[0],
              Optional.of(ALL.get(cells[1])),
              helmert(cells, 3),
              helmert(cells, 10),
              Double.parseDouble(cells[2]),
              !cells[0].startsWith("ITRF"));
      ALL.put(cells[0], frame);
      Arrays.stream(cells, 17, cells.length).forEach(alias -> ALL.put(alias, frame));
    }
  }

  private PublishedFrames() {}

  private static Helmert helmert(String[] cells, int first) {
    double[] numbers =
        Arrays.stream(cells, first, first + 7).mapToDouble(Double::parseDouble).toArray();
    return new Helmert(
        Xyz.of(numbers).times(1e-3),
        new Xyz(numbers[3], numbers[4], numbers[5]).times(Unit.of("mas").size()),
        numbers[6] * 1e-9);
  }
}
