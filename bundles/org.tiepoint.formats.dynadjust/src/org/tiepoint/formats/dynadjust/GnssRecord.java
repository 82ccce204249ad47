package org.tiepoint.formats.dynadjust;

import java.util.ArrayList;
import java.util.List;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;

/** A vector, or a cluster of vectors or of points, as either format gives it. */
final class GnssRecord {
  /** Its covariance is held as a full matrix. */
  static final int MOST_MEMBERS = 3000;

  final Source source;
  final List<Member> members = new ArrayList<>(1);

  /** In m², or for latitude and longitude in rad². */
  final double[] triangle;

  /** Of the whole, and of the latitude, longitude and height variances. */
  final double[] scales = {1, 1, 1, 1};

  boolean ignored;
  String frame = "";
  String epoch = "";

  /** XYZ, LLH or LLh for points; empty for vectors. */
  String form = "";

  record Member(Source source, List<String> points, double[] values) {}

  GnssRecord(Source source, double size) {
    if (size < 1 || size > MOST_MEMBERS || size != (int) size) {
      throw new InputException(
          source, "a cluster must have between 1 and " + MOST_MEMBERS + " members");
    }
    this.source = source;
    triangle = new double[Covariance.index(3 * (int) size, 0)];
  }

  void setForm(String coordinates) {
    if (!List.of("XYZ", "LLH", "LLh").contains(coordinates)) {
      throw new InputException(
          source, "a point cluster is XYZ, LLH or LLh, not '" + coordinates + "'");
    }
    form = coordinates;
  }

  /** Zero stands for one. */
  void setScale(int index, double scale) {
    if (scale < 0) {
      throw new InputException(source, "a variance scale cannot be negative");
    }
    scales[index] = scale == 0 ? 1 : scale;
  }

  boolean isGeodetic() {
    return form.startsWith("L");
  }

  boolean hasPartialScales() {
    return scales[1] != 1 || scales[2] != 1 || scales[3] != 1;
  }
}
