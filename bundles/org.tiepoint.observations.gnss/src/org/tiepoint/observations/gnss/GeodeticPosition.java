package org.tiepoint.observations.gnss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/**
 * The observed latitude, longitude and height of a point. Its errors are metres north, east and up
 * at the observed place, so that it is linear, and regular at the poles.
 */
public final class GeodeticPosition implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Station point = observation.point("point");
    double geoid = observation.options().flag("orthometric") ? geoidHeight(point, parameters) : 0;
    Geodetic place = place(observation, geoid);
    Xyz given = ellipsoid(observation).cartesian(place);
    Optional<Xyz> shift = FrameShift.ofPosition(observation, given);
    Xyz observed = given.plus(shift.orElse(Xyz.ZERO));
    List<Xyz> horizon = place.horizon();
    List<Reduction> reductions = new ArrayList<>();
    shift.ifPresent(each -> reductions.addAll(FrameShift.reductions("frame", each)));
    if (geoid != 0) {
      reductions.add(new Reduction("geoid", geoid, Quantity.LENGTH));
    }
    return Equations.ofResiduals(
            observation,
            state -> horizon.stream().map(state.of(point).minus(observed)::dot).toList())
        .withReductions(state -> reductions);
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.position(
        observation.point("point"), ellipsoid(observation).cartesian(place(observation, 0)));
  }

  private static double geoidHeight(Station point, Parameters parameters) {
    double height = point.geoid().height();
    if (!Double.isNaN(height)) {
      return height;
    }
    parameters
        .diagnostics()
        .warning(
            point.network().source(),
            "positions with orthometric heights are taken as ellipsoidal where no geoid height is known; give a geoid");
    return 0;
  }

  private static Geodetic place(Observation observation, double geoidHeight) {
    if (Math.abs(observation.value(0)) > Math.PI / 2) {
      throw new InputException(
          observation.source(),
          "the latitude is beyond 90°; check the order and unit of the values");
    }
    return new Geodetic(
        observation.value(0), observation.value(1), observation.value(2) + geoidHeight);
  }

  private static Ellipsoid ellipsoid(Observation observation) {
    return observation.network().geocentric(observation.source()).ellipsoid();
  }
}
