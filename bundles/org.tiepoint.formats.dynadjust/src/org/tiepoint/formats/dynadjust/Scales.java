package org.tiepoint.formats.dynadjust;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tiepoint.api.Covariance;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/** Applies a record's variance scales, and brings its covariance into square metres. */
final class Scales {
  private Scales() {}

  /** Changes the record's triangle in place. The function tells where a member's horizon is. */
  static void apply(GnssRecord record, Function<GnssRecord.Member, Geodetic> place) {
    double[] triangle = record.triangle;
    if (record.hasPartialScales() || record.isGeodetic()) {
      Xyz factors =
          new Xyz(
              Math.sqrt(record.scales[1]),
              Math.sqrt(record.scales[2]),
              Math.sqrt(record.scales[3]));
      List<Xyz> rows = new ArrayList<>();
      for (GnssRecord.Member member : record.members) {
        for (int i = 0; i < 3; i++) {
          rows.add(
              record.isGeodetic()
                  ? Xyz.AXES.get(i).times(factors.get(i) * Places.metres(member.values()).get(i))
                  : Covariance.stretching(place.apply(member).horizon(), factors).get(i));
        }
      }
      System.arraycopy(
          Covariance.ofTriangle(triangle).mapped(rows).toTriangle(),
          0,
          triangle,
          0,
          triangle.length);
    }
    for (int i = 0; i < triangle.length; i++) {
      triangle[i] *= record.scales[0];
    }
  }
}
