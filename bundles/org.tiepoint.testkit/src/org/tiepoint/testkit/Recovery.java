package org.tiepoint.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;

/** Takes a solution for the truth, simulates exact observations of it, and adjusts those. */
final class Recovery {
  private static final double SIGMAS = 0.05;
  private static final double START_ERROR = 0.03;

  private Recovery() {}

  static void check(Tiepoint tiepoint, Project project, Result truth) {
    List<Measurement> all =
        project.getNetworks().stream().flatMap(each -> each.getMeasurements().stream()).toList();
    for (int i = 0; i < all.size(); i++) {
      if (truth.observations().get(i).used()) {
        all.get(i).setValues(exact(truth.observations().get(i)));
      }
    }
    // Inner constraints, and a model's own minimum constraints, refer to the given coordinates.
    if (truth.statistics().datumDefect() == 0 && project.getCombinations().isEmpty()) {
      project.getNetworks().forEach(network -> disturb(network, truth));
    }
    Result found = tiepoint.adjust(project, new Diagnostics(), Progress.NONE);
    // Priors and weighted constraints keep their misfit, which can move the solution by its root.
    double allowed =
        SIGMAS
            + (truth.observations().size() > all.size() ? Math.sqrt(truth.statistics().vtpv()) : 0);
    for (int i = 0; i < truth.points().size(); i++) {
      PointResult point = truth.points().get(i);
      for (int axis = 0; axis < 3; axis++) {
        double error = found.points().get(i).position().get(axis) - point.position().get(axis);
        TestKit.require(
            Double.isNaN(error)
                || Math.abs(error) <= 1e-5 + allowed * point.covariance().sigma(axis),
            "simulated observations give point %s with an error of %s m"
                .formatted(point.id(), error));
      }
    }
    for (ParameterResult parameter : truth.parameters()) {
      double error = found.parameter(parameter.name()).value() - parameter.value();
      TestKit.require(
          Math.abs(error) <= 1e-6 + allowed * parameter.sigma(),
          "simulated observations give %s with an error of %s %s"
              .formatted(parameter.name(), error, parameter.unit().symbol()));
    }
  }

  /** A latitude and a longitude may have their residuals in metres. */
  private static double[] exact(ObservationResult observation) {
    double latitude = observation.components().get(0).observed();
    return observation.components().stream()
        .mapToDouble(
            value -> {
              double radius =
                  value.spec().name().startsWith("lat")
                      ? Ellipsoid.GRS80.meridianRadius(latitude)
                      : Ellipsoid.GRS80.primeVerticalRadius(latitude) * Math.cos(latitude);
              return value.observed()
                  + value.residual()
                      / (value.spec().quantity() == value.spec().residual() ? 1 : radius);
            })
        .toArray();
  }

  /** Moves the start of each Cartesian point of which nothing is held or weighted. */
  private static void disturb(Network network, Result truth) {
    Random random = new Random(1);
    Set<String> held =
        Stream.concat(
                network.getConstraints().stream().flatMap(each -> each.getPoints().stream()),
                truth.points().stream()
                    .filter(point -> !point.fixed().isEmpty())
                    .map(PointResult::id))
            .collect(Collectors.toSet());
    for (Point point : network.getPoints()) {
      if (point.getForm() == CoordinateForm.CARTESIAN
          && point.getCoordinates() != null
          && !held.contains(point.getName())) {
        point.setCoordinates(
            Arrays.stream(point.getCoordinates())
                .map(value -> value + random.nextGaussian(0, START_ERROR))
                .toArray());
      }
    }
  }
}
