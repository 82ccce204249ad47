package org.tiepoint.combination.tworotation.internal;

import java.util.function.Function;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.InitialPoint;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.geodesy.Xyz;

/**
 * ρ = t + R(ε) [r_k + (1 + κ) d′], where d′ is d with its azimuth increased by dα and its zenith
 * distance by dβ: Thomson (1976), eq. 8-1.
 */
public final class Hotine implements CombinationModel {
  /** In metres: a point this near to the normal of the initial point has no azimuth from there. */
  private static final double ON_NORMAL = 1e-3;

  @Override
  public void combine(Combination combination, Parameters parameters) {
    for (Terrestrial source : Terrestrial.of(combination, parameters)) {
      Zones zones = new Zones(source, parameters.diagnostics());
      requireAzimuths(source, zones);
      source.transformInZones(zones, source.datum(), directionError(source));
    }
  }

  private static Part directionError(Terrestrial source) {
    Function<State, Real> azimuth = source.unknowns().number("dAlpha", "arcsec", 0);
    Function<State, Real> zenith = source.unknowns().number("dBeta", "arcsec", 0);
    Xyz up = source.origin().horizon().get(2);
    return (d, state) -> {
      Real rise = d.dot(up);
      Vector level = d.minus(Vector.of(up).times(rise));
      if (level.value().norm() < ON_NORMAL) {
        return Rotations.turnAbout(up, azimuth.apply(state), d);
      }
      Real run = level.norm();
      Real sin = zenith.apply(state).sin();
      Real cos = zenith.apply(state).cos();
      Vector tilted =
          level
              .times(cos.plus(rise.times(sin).dividedBy(run)))
              .plus(Vector.of(up).times(rise.times(cos).minus(run.times(sin))));
      return Rotations.turnAbout(up, azimuth.apply(state), tilted);
    };
  }

  private static void requireAzimuths(Terrestrial source, Zones zones) {
    InitialPoint origin = source.origin();
    for (Station point : source.network().stations()) {
      Xyz d = point.start().minus(origin.position());
      if (d.cross(origin.horizon().get(2)).norm() < ON_NORMAL
          && d.norm() > ON_NORMAL
          && !zones.isInner(point)) {
        throw new InputException(
            point.source(),
            "point %s lies straight above or below the initial point %s, where dBeta has no direction; put it into innerZone"
                .formatted(point.name(), origin.name()));
      }
    }
  }
}
