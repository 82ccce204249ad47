package org.tiepoint.api.equations;

/** The unit vectors north, east and up at a place, in the axes of its network. */
public record Horizon(Vector north, Vector east, Vector up) {
  /** The horizon of a latitude and a longitude, in geocentric axes. */
  public static Horizon at(Real latitude, Real longitude) {
    Real sinLat = latitude.sin();
    Real cosLat = latitude.cos();
    Real sinLon = longitude.sin();
    Real cosLon = longitude.cos();
    return new Horizon(
        new Vector(sinLat.times(cosLon).negate(), sinLat.times(sinLon).negate(), cosLat),
        new Vector(sinLon.negate(), cosLon, Real.ZERO),
        new Vector(cosLat.times(cosLon), cosLat.times(sinLon), sinLat));
  }

  /** The north, east and up components of a vector. */
  public Vector local(Vector vector) {
    return new Vector(north.dot(vector), east.dot(vector), up.dot(vector));
  }

  /** The vector with these north, east and up components. */
  public Vector global(Vector local) {
    return north.times(local.x()).plus(east.times(local.y())).plus(up.times(local.z()));
  }
}
