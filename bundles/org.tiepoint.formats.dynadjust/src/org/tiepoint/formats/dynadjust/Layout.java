package org.tiepoint.formats.dynadjust;

import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.FixedLine;

/**
 * The first columns of the fields, in one version of DNA. Each array ends with the column after its
 * last field.
 *
 * @param station name, constraints, type, three coordinates, zone, description
 * @param single three stations, length, degrees, minutes, seconds, sigma, instrument and target
 *     height
 * @param head four scales, frame, epoch
 * @param data a component and three covariances
 */
record Layout(int[] station, int[] single, int[] head, int[] data) {
  private static final int[] SINGLE = {3, 23, 43, 63, 77, 81, 83, 91, 100, 107, 114};

  /** Versions 3.01 and 3.02. */
  static final Layout CURRENT =
      new Layout(
          new int[] {1, 21, 25, 28, 48, 68, 88, 92},
          SINGLE,
          new int[] {63, 73, 83, 93, 103, 123, 143},
          new int[] {63, 83, 103, 123, 143});

  static Layout of(String version, Source place) {
    return switch (version) {
      case "3.01", "3.02" -> CURRENT;
      case "3.00" ->
          new Layout(
              new int[] {1, 21, 25, 28, 42, 56, 70, 74},
              SINGLE,
              new int[] {63, 70, 77, 84, 91, 105, 119},
              new int[] {63, 77, 91, 105, 119});
      case "1.00" ->
          new Layout(
              new int[] {1, 11, 15, 18, 32, 46, 60, 64},
              new int[] {3, 13, 23, 33, 47, 51, 55, 61, 70, 77, 84},
              new int[] {33, 47, 58, 69, 80, 90, 100},
              new int[] {33, 47, 58, 69, 80});
      default ->
          throw new InputException(
              place,
              "DNA version '"
                  + version
                  + "' cannot be read; the versions are 1.00, 3.00, 3.01 and 3.02");
    };
  }

  static String text(FixedLine line, int[] fields, int index) {
    return line.text(fields[index], fields[index + 1] - 1);
  }

  static String require(FixedLine line, int[] fields, int index, String what) {
    return line.require(fields[index], fields[index + 1] - 1, what);
  }

  static double number(FixedLine line, int[] fields, int index, String what) {
    return line.number(fields[index], fields[index + 1] - 1, what);
  }

  /** Zero where the field is blank. */
  static double optional(FixedLine line, int[] fields, int index, String what) {
    return line.number(fields[index], fields[index + 1] - 1, what, 0);
  }
}
