package org.tiepoint.combination.similarity;

import java.util.List;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/** Rotations of the axes, of any size. For small angles a, each gives r + r × a. */
public final class Rotations {
  private Rotations() {}

  /** R1(x) R2(y) R3(z) r: Thomson (1976), eqs. 1-11 to 1-13. */
  public static Vector turn(Vector angles, Vector r) {
    return about(0, angles.x(), about(1, angles.y(), about(2, angles.z(), r)));
  }

  /** The inverse of {@link #turn}. */
  public static Vector turnBack(Vector angles, Vector r) {
    Vector back = angles.times(-1);
    return about(2, back.z(), about(1, back.y(), about(0, back.x(), r)));
  }

  /** A rotation about a unit vector, by Rodrigues' formula. */
  public static Vector turnAbout(Xyz axis, Real angle, Vector r) {
    Vector unit = Vector.of(axis);
    Vector along = unit.times(r.dot(axis));
    return along.plus(r.minus(along).times(angle.cos())).plus(r.cross(unit).times(angle.sin()));
  }

  /** The angles for which {@link #turn} is the matrix with these rows. */
  public static Xyz angles(List<Xyz> rows) {
    Xyz first = rows.get(0);
    double x = Math.atan2(rows.get(1).z(), rows.get(2).z());
    double y = Math.atan2(-first.z(), Math.hypot(first.x(), first.y()));
    // The second row of R1(x)' R gives z even where y is a right angle and x is arbitrary.
    Xyz second = rows.get(1).times(Math.cos(x)).minus(rows.get(2).times(Math.sin(x)));
    return new Xyz(x, y, Math.atan2(-second.x(), second.y()));
  }

  private static Vector about(int axis, Real angle, Vector r) {
    Real[] turned = r.components().toArray(Real[]::new);
    int i = (axis + 1) % 3;
    int j = (axis + 2) % 3;
    Real first = turned[i];
    Real sin = angle.sin();
    Real cos = angle.cos();
    turned[i] = first.times(cos).plus(turned[j].times(sin));
    turned[j] = turned[j].times(cos).minus(first.times(sin));
    return new Vector(turned[0], turned[1], turned[2]);
  }
}
