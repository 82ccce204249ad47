package org.tiepoint.geodesy;

/**
 * A similarity transformation with small rotations, in the coordinate-frame convention.
 *
 * @param translation in metres
 * @param rotation in radians
 * @param scale the difference from one
 */
public record Helmert(Xyz translation, Xyz rotation, double scale) {
  /** Changes nothing. */
  public static final Helmert NONE = new Helmert(Xyz.ZERO, Xyz.ZERO, 0);

  public Xyz apply(Xyz position) {
    return position.plus(position.cross(rotation)).times(1 + scale).plus(translation);
  }

  /** The exact inverse of {@link #apply}. */
  Xyz undo(Xyz image) {
    Xyz turned = image.minus(translation).times(1 / (1 + scale));
    return turned
        .minus(turned.cross(rotation))
        .plus(rotation.times(rotation.dot(turned)))
        .times(1 / (1 + rotation.dot(rotation)));
  }

  /** These parameters after so many years at these yearly rates. */
  public Helmert after(double years, Helmert rates) {
    return new Helmert(
        translation.plus(rates.translation.times(years)),
        rotation.plus(rates.rotation.times(years)),
        scale + years * rates.scale);
  }
}
