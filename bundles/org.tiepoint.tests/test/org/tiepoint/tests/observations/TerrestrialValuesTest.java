package org.tiepoint.tests.observations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/**
 * What each type computes, against PROJ 9.1 (geod, and cct with +proj=topocentric) and the
 * classical first-order formulas.
 */
class TerrestrialValuesTest {
  private static final Space GEOCENTRIC = new Space.Geocentric(Ellipsoid.GRS80);
  private static final List<Xyz> PLACES =
      List.of(place(-37.8, 144.95, 100), place(-37.7, 145.1, 900), place(-37.72, 144.9, 300));

  /** North, east and up from the first place to the second and third, by cct. */
  private static final Xyz SECOND = new Xyz(11090.125772, 13230.208032, 776.628651);

  private static final Xyz THIRD = new Xyz(8878.592235, -4408.474590, 192.280853);
  private static final double LATITUDE = Math.toRadians(-37.8);
  private static final double AZIMUTH = Math.atan2(SECOND.y(), SECOND.x());
  private static final double LEVEL = Math.hypot(SECOND.x(), SECOND.y());
  private static final double ZENITH = Math.atan2(LEVEL, SECOND.z());
  private static final double GEODESIC = 17261.109214;
  private static final double ARCSEC = Math.toRadians(1.0 / 3600);
  private static final String DEFLECTION = "deflection of the vertical";

  /** With x to the east and y to the north. */
  private static final Space LOCAL = new Space.Local(new Xyz(0, 1, 0), new Xyz(1, 0, 0));

  private static final List<Xyz> SITE =
      List.of(new Xyz(10, 20, 5), new Xyz(40, 60, 17), new Xyz(10, 120, 5));

  @Test
  void linesOfSight() {
    assertEquals(SECOND.norm(), earth("distance").computed(), 2e-6);
    assertEquals(LEVEL, earth("horizontalDistance").computed(), 2e-6);
    assertEquals(AZIMUTH, earth("azimuth").computed(), 2e-10);
    assertEquals(ZENITH, earth("zenithAngle").computed(), 2e-10);
    assertEquals(Math.PI / 2 - ZENITH, earth("verticalAngle").computed(), 2e-10);
    assertEquals(Math.atan2(THIRD.y(), THIRD.x()) - AZIMUTH, earth("angle").computed(), 2e-10);
    assertEquals(
        Math.acos(SECOND.dot(THIRD) / SECOND.norm() / THIRD.norm()),
        earth("spatialAngle").computed(),
        2e-10);
  }

  @Test
  void linesOnTheEllipsoid() {
    assertEquals(GEODESIC, earth("geodesicDistance").computed(), 2e-6);
    assertEquals(
        new Xyz(13228.343758, 11088.556472, -23.368050).norm(),
        earth("chordDistance").computed(),
        2e-6);
    assertEquals(Math.toRadians(50.0288397780), earth("azimuth", "reduced=true").computed(), 1e-11);
    // The geoid 50 m up is as long as a line between points 50 m up, less the bow of its arc.
    List<Xyz> raised = List.of(place(-37.8, 144.95, 50), place(-37.7, 145.1, 50));
    double stretch = raised.get(1).minus(raised.get(0)).norm() / earth("chordDistance").computed();
    assertEquals(
        GEODESIC * stretch, earth("seaLevelDistance", "geoidHeight=50 m").computed(), 1e-5);
  }

  @Test
  void heightsAndAstronomicCoordinates() {
    assertEquals(800, earth("heightDifference", "geoidHeight=30 m").computed(), 1e-8);
    assertEquals(70, earth("orthometricHeight", "geoidHeight=30 m").computed(), 1e-8);
    assertEquals(100, earth("ellipsoidalHeight", "geoidHeight=30 m").computed(), 1e-8);
    assertEquals(LATITUDE, earth("latitude", "xi=5 arcsec").computed(), 1e-14);
    assertEquals(
        LATITUDE + 5 * ARCSEC, earth("astronomicLatitude", "xi=5 arcsec").computed(), 1e-14);
    assertEquals(Math.toRadians(144.95), earth("longitude", "eta=5 arcsec").computed(), 1e-14);
    assertEquals(
        Math.toRadians(144.95) + 5 * ARCSEC / Math.cos(LATITUDE),
        earth("astronomicLongitude", "eta=5 arcsec").computed(),
        1e-14);
  }

  @Test
  void deflectionsFollowLaplace() {
    double xi = 7 * ARCSEC;
    double eta = -4 * ARCSEC;
    String[] deflected = {"xi=7 arcsec", "eta=-4 arcsec"};
    double along = xi * Math.cos(AZIMUTH) + eta * Math.sin(AZIMUTH);
    double across = (xi * Math.sin(AZIMUTH) - eta * Math.cos(AZIMUTH)) / Math.tan(ZENITH);
    double laplace = eta * Math.tan(LATITUDE);
    assertEquals(along, earth("zenithAngle", deflected).reduction(DEFLECTION), 2e-9);
    assertEquals(
        -laplace - across, earth("astronomicAzimuth", deflected).reduction(DEFLECTION), 2e-9);
    assertEquals(AZIMUTH, earth("azimuth", deflected).computed(), 2e-10);
    assertEquals(
        -laplace,
        earth("astronomicAzimuth", "eta=-4 arcsec", "reduced=true").reduction("Laplace correction"),
        1e-14);
  }

  @Test
  void heightsLiftEachEndAlongItsOwnNormal() {
    double expected = place(-37.7, 145.1, 920).minus(place(-37.8, 144.95, 101.5)).norm();
    Bench raised = earth("distance", "instrumentHeight=1.5 m", "targetHeight=20 m");
    assertEquals(expected, raised.computed(), 1e-8);
    assertEquals(SECOND.norm() - expected, raised.reduction("instrument and target heights"), 2e-6);
  }

  @Test
  void localAxesAndAngleSense() {
    assertEquals(Math.atan2(3, 4), site("azimuth").computed(), 1e-14);
    assertEquals(-Math.atan2(3, 4), site("azimuth", "angles=counterclockwise").computed(), 1e-14);
    assertEquals(Math.atan2(3, 4), site("angle", "angles=counterclockwise").computed(), 1e-14);
    assertEquals(50, site("horizontalDistance").computed(), 1e-12);
    assertEquals(
        130, site("distance", "instrumentHeight=2 m", "targetHeight=110 m").computed(), 1e-12);
    assertEquals(20, site("yCoordinate").computed(), 1e-12);
    assertEquals(30, site("xDifference").computed(), 1e-12);
    assertEquals(5, site("orthometricHeight", "geoidHeight=30 m").computed(), 1e-12);
  }

  @Test
  void refractionLiftsTheTargetInEitherFace() {
    double dip = 50 / (2 * 6_371_000.0);
    double zenith = Math.atan2(50, 12) + (1 - 0.13) * dip;
    String[] air = {"refraction=0.13", "curvature=true"};
    assertEquals(zenith, site("zenithAngle", air).computed(), 1e-14);
    assertEquals(Math.PI / 2 - zenith, site("verticalAngle", air).computed(), 1e-14);
    assertEquals(
        2 * Math.PI - zenith,
        new Bench("zenithAngle", LOCAL, SITE, new double[] {5}, air).computed(),
        1e-14);
    assertEquals(ZENITH, earth("zenithAngle", "curvature=true").computed(), 2e-10);
  }

  @Test
  void scaleAndZeroErrors() {
    Bench bench = site("horizontalDistance", "scaleError=20 ppm", "zeroError=-3 mm");
    assertEquals(49.998, bench.computed(), 1e-12);
    assertEquals(-0.001, bench.reduction("scale error"), 1e-12);
    assertEquals(0.003, bench.reduction("zero error"), 1e-12);
  }

  @Test
  void errorsOfSettingUp() {
    String[] setup = {"centring=3 mm", "targetCentring=4 mm"};
    assertEquals(0.005, site("horizontalDistance", setup).addedCovariance().sigma(0), 1e-15);
    assertEquals(0.005 / 50, site("direction", setup).addedCovariance().sigma(0), 1e-15);
    double opposite = 30 * 30 + 60 * 60;
    double variance = 16e-6 / 2500 + 16e-6 / 10_000 + 9e-6 * opposite / 2500 / 10_000;
    assertEquals(variance, site("angle", setup).addedCovariance().get(0, 0), 1e-20);
    assertEquals(
        Math.sqrt(2) * 0.002 * 50 / (50 * 50 + 12 * 12),
        site("zenithAngle", "heightSigma=2 mm").addedCovariance().sigma(0),
        1e-15);
    assertEquals(
        0.004,
        site("heightDifference", "sigmaPerRootKm=2 mm", "length=4 km").addedCovariance().sigma(0),
        1e-15);
    assertEquals(
        0.002 * Math.sqrt(0.05),
        site("heightDifference", "sigmaPerRootKm=2 mm").addedCovariance().sigma(0),
        1e-15);
  }

  @Test
  void planAndHeightStayApartInALocalNetwork() {
    for (String type :
        List.of("direction", "angle", "azimuth", "horizontalDistance", "heightDifference")) {
      Real row = site(type, "instrumentHeight=1.5 m", "targetHeight=2 m").rows(-1, 0).get(0);
      for (int i = 0; i < row.size(); i++) {
        assertEquals("heightDifference".equals(type), row.variableAt(i) % 3 == 2, type);
      }
    }
  }

  @Test
  void refusesWhatHasNoMeaning() {
    List<Xyz> mast = List.of(new Xyz(1, 2, 0), new Xyz(1, 2, 9), new Xyz(1, 2, 20));
    Runs.assertRefused(
        () -> bench("direction", LOCAL, mast), "P0 and P1 have the same horizontal position");
    Runs.assertRefused(
        () -> bench("distance", LOCAL, List.of(Xyz.ZERO, Xyz.ZERO)), "at the same place");
    Runs.assertRefused(() -> bench("spatialAngle", LOCAL, mast), "in one line");
    Runs.assertRefused(() -> site("geodesicDistance"), "needs an ellipsoid");
    Runs.assertRefused(() -> earth("heightDifference", "space=ellipsoid"), "needs heights");
    Runs.assertRefused(
        () -> new Bench("distance", LOCAL, SITE, new double[] {-5}), "more than zero");
    Runs.assertRefused(
        () -> new Bench("verticalAngle", LOCAL, SITE, new double[] {2}), "between -90° and 90°");
    Runs.assertRefused(
        () -> site("direction", "centring=-1 mm").addedCovariance(), "cannot be negative");
    Runs.assertRefused(() -> site("distance", "scaleError=3"), "scaleError", "no unit");
  }

  private static Xyz place(double latitude, double longitude, double height) {
    return Ellipsoid.GRS80.cartesian(
        new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), height));
  }

  private static Bench earth(String type, String... settings) {
    return bench(type, GEOCENTRIC, PLACES, settings);
  }

  private static Bench site(String type, String... settings) {
    return bench(type, LOCAL, SITE, settings);
  }

  private static Bench bench(String type, Space space, List<Xyz> points, String... settings) {
    return new Bench(type, space, points, new double[] {1}, settings);
  }
}
