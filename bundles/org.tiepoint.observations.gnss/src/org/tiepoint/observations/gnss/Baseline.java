package org.tiepoint.observations.gnss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Options;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.geodesy.Xyz;

/** A vector between two antennas, in any of the three functional models of Kadaj (2016). */
public final class Baseline implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Antenna from = Antenna.at(observation, "from");
    Antenna to = Antenna.at(observation, "to");
    Optional<Conversion> conversion = Conversion.of(observation);
    Optional<Xyz> frame = FrameShift.ofVector(observation);
    Xyz shift = frame.orElse(Xyz.ZERO);
    Equations equations;
    if (conversion.isPresent()) {
      ConvertedVector converted = new ConvertedVector(observation, conversion.get(), from, to);
      parameters
          .shared(ConversionReport.class, () -> new ConversionReport(parameters))
          .add(converted);
      equations =
          Equations.ofResiduals(
              observation, state -> converted.residual(state).minus(shift).components());
    } else {
      equations =
          Equations.ofVector(
              observation, state -> to.position(state).minus(from.position(state)).minus(shift));
    }
    boolean raised = from.height() != 0 || to.height() != 0;
    if (!raised && frame.isEmpty()) {
      return equations;
    }
    return equations.withReductions(
        state -> {
          List<Reduction> all = new ArrayList<>();
          frame.ifPresent(each -> all.addAll(FrameShift.reductions("frame", each)));
          if (raised) {
            all.addAll(
                FrameShift.reductions(
                    "antenna heights", from.offset(state).minus(to.offset(state))));
          }
          return all;
        });
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.vector(observation.point("from"), observation.point("to"), observation.vector());
  }

  /** The errors of setting up, each in the horizon of its own end. */
  @Override
  public Optional<Covariance> addedCovariance(Observation observation) {
    Options options = observation.options();
    double centring = options.sigma("centring", 0);
    double targetCentring = options.sigma("targetCentring", centring);
    double heightSigma = options.sigma("heightSigma", 0);
    if (centring == 0 && targetCentring == 0 && heightSigma == 0) {
      return Optional.empty();
    }
    List<Xyz> errors =
        new ArrayList<>(setupErrors(observation.point("from"), centring, heightSigma));
    errors.addAll(setupErrors(observation.point("to"), targetCentring, heightSigma));
    return Optional.of(covariance(errors));
  }

  /** Of independent errors along these vectors. */
  static Covariance covariance(List<Xyz> errors) {
    return Covariance.of(
        3, (i, j) -> errors.stream().mapToDouble(each -> each.get(i) * each.get(j)).sum());
  }

  static List<Xyz> setupErrors(Station point, double centring, double heightSigma) {
    List<Xyz> axes = point.network().space().horizon(point.start());
    return List.of(
        axes.get(0).times(centring), axes.get(1).times(centring), axes.get(2).times(heightSigma));
  }
}
