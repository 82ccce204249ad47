package org.tiepoint.formats.gama;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiepoint.api.io.XmlElement;

/** Gama's units, in metres and radians. */
final class Units {
  static final double MM = 1e-3;
  static final double GON = Math.PI / 200;
  static final double CC = GON / 10_000;
  static final double ARCSEC = Math.PI / 648_000;

  private static final Pattern SEXAGESIMAL = Pattern.compile("([+-]?)(\\d+)-(\\d+)-(\\d.*)");

  private Units() {}

  /** A value, and the unit in which its sigma and covariances are written. */
  record Reading(double value, double sigmaUnit) {}

  static Reading length(double metres) {
    return new Reading(metres, MM);
  }

  /** Gons, with sigmas in cc; or D-M-S, with sigmas in seconds of arc. */
  static Reading angle(XmlElement element, String text) {
    Matcher parts = SEXAGESIMAL.matcher(text);
    if (!parts.matches()) {
      return new Reading(element.parse(text, "angle") * GON, CC);
    }
    double minutes = element.parse(parts.group(3), "minutes");
    double seconds = element.parse(parts.group(4), "seconds");
    if (minutes > 60 || seconds > 60) {
      throw element.fault("has more than 60 minutes or seconds in " + text);
    }
    double size =
        (element.parse(parts.group(2), "degrees") * 3600 + minutes * 60 + seconds) * ARCSEC;
    return new Reading("-".equals(parts.group(1)) ? -size : size, ARCSEC);
  }
}
