package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Ellipsoid;

/** The distance along the geoid, whose height is taken to change evenly between the ends. */
public final class SeaLevelDistance extends DistanceType {
  @Override
  Reading geometry(Observation observation) {
    return new GeodesicDistance().geometry(observation);
  }

  @Override
  Reading faultless(Reading geodesic, Observation observation, Parameters parameters) {
    Station from = observation.point("from");
    Givens givens = Givens.in(parameters);
    double rise = givens.rise(observation);
    double meanHeight = givens.geoidHeight(observation, from) + rise / 2;
    Ellipsoid ellipsoid = Checks.geocentric(observation).ellipsoid();
    double latitude = ellipsoid.geodetic(from.start()).latitude();
    double azimuth = Setup.marks(observation).azimuth(Start.POSITIONS, 1).value();
    // Euler's formula for the curvature of the ellipsoid along the line.
    double curvature =
        Math.pow(Math.cos(azimuth), 2) / ellipsoid.meridianRadius(latitude)
            + Math.pow(Math.sin(azimuth), 2) / ellipsoid.primeVerticalRadius(latitude);
    double stretch = 1 + meanHeight * curvature;
    return geodesic.refined(
        "geoid height", state -> Real.hypot(geodesic.at(state).times(stretch), Real.of(rise)));
  }
}
