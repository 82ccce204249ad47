package org.tiepoint.observations.gnss;

import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Xyz;

/** The observed x, y and z of a point. */
public final class Position implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Station point = observation.point("point");
    Optional<Xyz> shift = FrameShift.ofPosition(observation, observation.vector());
    return Equations.ofVector(observation, state -> state.of(point).minus(shift.orElse(Xyz.ZERO)))
        .withReductions(
            state -> shift.map(each -> FrameShift.reductions("frame", each)).orElse(List.of()));
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.position(observation.point("point"), observation.vector());
  }

  @Override
  public Optional<Covariance> addedCovariance(Observation observation) {
    double centring = observation.options().sigma("centring", 0);
    double heightSigma = observation.options().sigma("heightSigma", 0);
    return centring == 0 && heightSigma == 0
        ? Optional.empty()
        : Optional.of(
            Baseline.covariance(
                Baseline.setupErrors(observation.point("point"), centring, heightSigma)));
  }
}
