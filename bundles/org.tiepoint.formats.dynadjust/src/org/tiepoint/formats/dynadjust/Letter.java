package org.tiepoint.formats.dynadjust;

import java.util.Arrays;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.Unit;

/** The types of measurement that have one value. */
enum Letter {
  A("angle", 3, true),
  B("azimuth", 2, true),
  C("chordDistance", 2, false),
  E("geodesicDistance", 2, false),
  H("orthometricHeight", 1, false),
  I("astronomicLatitude", 1, true),
  J("astronomicLongitude", 1, true),
  K("astronomicAzimuth", 2, true),
  L("heightDifference", 2, false),
  M("seaLevelDistance", 2, false),
  P("latitude", 1, true),
  Q("longitude", 1, true),
  R("ellipsoidalHeight", 1, false),
  S("distance", 2, false),
  V("zenithAngle", 2, true),
  Z("verticalAngle", 2, true);

  static final double ARCSEC = Unit.of("arcsec").size();

  final String type;
  final int points;
  final boolean angular;

  Letter(String type, int points, boolean angular) {
    this.type = type;
    this.points = points;
    this.angular = angular;
  }

  static Letter of(String letter, Source place) {
    return Arrays.stream(values())
        .filter(each -> each.name().equals(letter))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "unknown type of measurement '"
                        + letter
                        + "'; the types are A to E, G to M, P to S, V, X, Y and Z"));
  }

  /** Whether instrument and target heights count. */
  boolean isSighted() {
    return this == S || this == V || this == Z;
  }
}
