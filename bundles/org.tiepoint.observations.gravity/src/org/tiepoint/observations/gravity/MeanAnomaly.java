package org.tiepoint.observations.gravity;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Quantity;

/** Δg = GM/R² Σ (n - 1) ΔC̄nm Ȳnm, averaged over a block of the sphere of radius R. */
public final class MeanAnomaly implements ObservationType {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Field field = Field.of(observation, parameters);
    double[] edges =
        Stream.of("south", "north", "west", "east")
            .mapToDouble(
                name ->
                    observation.options().require(name, observation.source()).as(Quantity.ANGLE))
            .toArray();
    edges[3] += edges[3] < edges[2] ? 2 * Math.PI : 0;
    if (edges[0] >= edges[1]
        || edges[2] >= edges[3]
        || edges[3] - edges[2] > 2 * Math.PI + 1e-9
        || Math.max(-edges[0], edges[1]) > Math.PI / 2 + 1e-9) {
      throw new InputException(
          observation.source(),
          "the block needs south below north, both within 90°, and a width of up to 360°");
    }
    GaussIntegrator latitudes = rule(edges[0], edges[1], field);
    GaussIntegrator longitudes = rule(edges[2], edges[3], field);
    double[] weights = new double[field.start.coefficients().length];
    double factor =
        field.start.gm()
            / Math.pow(field.start.radius(), 2)
            / (Math.sin(edges[1]) - Math.sin(edges[0]))
            / (edges[3] - edges[2]);
    for (int i = 0; i < latitudes.getNumberOfPoints(); i++) {
      for (int j = 0; j < longitudes.getNumberOfPoints(); j++) {
        double[] values =
            field.harmonics.at(
                new Geodetic(latitudes.getPoint(i), longitudes.getPoint(j), 0).horizon().get(2));
        double area =
            latitudes.getWeight(i) * longitudes.getWeight(j) * Math.cos(latitudes.getPoint(i));
        Arrays.setAll(
            weights, k -> weights[k] + factor * area * (Harmonics.degreeOf(k) - 1) * values[k]);
      }
    }
    return Equations.of(observation, field.disturbance(weights));
  }

  private static GaussIntegrator rule(double from, double to, Field field) {
    return RULES.legendre(5 + (int) (field.start.degree() * (to - from) / 2), from, to);
  }
}
