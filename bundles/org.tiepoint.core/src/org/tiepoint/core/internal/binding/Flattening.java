package org.tiepoint.core.internal.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.io.Elements;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Vocabulary;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Screening;
import org.tiepoint.model.Configured;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;

/**
 * Resolves all that a project inherits or leaves to be computed, for formats that have no such
 * means.
 */
public final class Flattening {
  private final ExtensionCalls calls;
  private final Diagnostics diagnostics;

  private Flattening(Extensions extensions, Diagnostics diagnostics) {
    calls = new ExtensionCalls(extensions);
    this.diagnostics = diagnostics;
  }

  /** A flat copy, as the attribute {@code flat} of an exporter describes it. */
  public static Project of(Project original, Extensions extensions, Diagnostics diagnostics) {
    Project project = EcoreUtil.copy(original);
    Binding binding = Binding.of(project, extensions, new Diagnostics());
    Flattening flattening = new Flattening(extensions, diagnostics);
    for (int i = 0; i < binding.networks().size(); i++) {
      StartPositions.complete(binding.networks().get(i), flattening.calls, diagnostics);
      new Screening(binding, flattening.calls, diagnostics).apply(binding.networks().get(i));
      flattening.flatten(project.getNetworks().get(i), binding.networks().get(i));
    }
    state(project, binding.options(), Vocabulary.RUN);
    project.getOverrides().clear();
    project.getDefinitions().clear();
    diagnostics.failOnErrors();
    return project;
  }

  private void flatten(Network network, BoundNetwork bound) {

    points(network, bound);
    observations(network, bound);
    network
        .getConstraints()
        .forEach(
            constraint -> {
              List<String> axes =
                  constraint.getComponents().stream()
                      .map(name -> Axis.named(name, bound.space(), Source.of(constraint)).label())
                      .toList();
              constraint.getComponents().clear();
              constraint.getComponents().addAll(axes);
            });
    state(network, bound.options(), Vocabulary.NETWORK);
    network
        .getSettings()
        .removeIf(each -> List.of("space", "ellipsoid", "skipUnplaced").contains(each.getName()));
    Elements.set(network, "space", bound.isLocal() ? "local" : "geocentric");
    if (bound.space() instanceof Space.Geocentric geocentric) {
      Elements.set(network, "ellipsoid", geocentric.ellipsoid().name());
    }
    network.getDefinitions().clear();
    network.setDatum(null);
  }

  /** One declaration for each point, and one constraint for what is fixed of it. */
  private static void points(Network network, BoundNetwork bound) {
    Map<String, Point> declared = new LinkedHashMap<>();
    network
        .getPoints()
        .forEach(point -> declared.merge(point.getName(), point, Elements::prevailing));
    network.getPoints().retainAll(Set.copyOf(declared.values()));
    network.getConstraints().removeIf(each -> each.getKind() == ConstraintKind.FIX);
    for (BoundStation station : bound.points()) {
      Point point = declared.get(station.name());
      if (point == null) {
        throw new InputException(
            station.source(), "this format has no discontinuities; write a .tie file");
      }
      state(point, station.options(), Vocabulary.POINT);
      boolean whole = station.given().hasPlace() && station.given().hasHeight();
      if (bound.isLocal() || !whole && station.isPlaced()) {
        point.setForm(CoordinateForm.CARTESIAN);
        point.setOrthometric(false);
        point.setCoordinates(
            (bound.isLocal() ? station.given().position() : station.start()).toArray());
      }
      if (bound.onEllipsoid() && station.options().find("dimension").isEmpty()) {
        Elements.set(point, "dimension", "2");
      }
      if (!station.fixed().isEmpty()) {
        Elements.constraint(
            network,
            station.source(),
            ConstraintKind.FIX,
            List.of(station.name()),
            Axis.labels(station.fixed()));
      }
    }
  }

  private void observations(Network network, BoundNetwork bound) {
    ErrorModel errors = new ErrorModel(calls);
    Map<Group, List<BoundObservation>> correlated = new LinkedHashMap<>();
    for (int i = 0; i < bound.measured().size(); i++) {
      BoundObservation observation = bound.measured().get(i);
      Measurement measurement = network.getMeasurements().get(i);
      measurement.setEnabled(observation.isEnabled());
      diagnostics.attempt(
          () -> {
            if (observation.isPlanned() || observation.options().find("commonSigma").isPresent()) {
              throw new InputException(
                  observation.source(),
                  "this format has no planned values and no commonSigma; write a .tie file");
            }
            // What is switched off may name points that do not exist, and then needs its own
            // covariance.
            if (observation.switchOnIfPossible() || observation.givenCovariance().isEmpty()) {
              errors.apply(observation);
            } else {
              observation.setCovariance(observation.givenCovariance().orElseThrow(), 1);
            }
            measurement.setType(observation.type().id());
            measurement.setCovariance(
                observation.sharesCovariance() ? null : observation.covariance().toTriangle());
          });
      state(
          measurement,
          observation.options(),
          Stream.concat(observation.type().options().stream(), Vocabulary.OF_FRAME.stream())
              .toList());
      if (observation.sharesCovariance()) {
        correlated
            .computeIfAbsent(measurement.getGroup(), group -> new ArrayList<>())
            .add(observation);
      }
    }
    diagnostics.failOnErrors();
    correlated.forEach(
        (group, members) -> {
          DMatrixRMaj joint = Block.covariance(members);
          group.setCovariance(Covariance.of(joint.numRows, joint::get).toTriangle());
        });
    network.getGroups().forEach(group -> group.getSettings().clear());
  }

  /**
   * Gives an element just those of these options that are in force and differ from their defaults.
   */
  private static void state(Configured element, Options options, List<OptionSpec> specs) {
    List<Setting> settings =
        specs.stream()
            .flatMap(
                spec ->
                    options
                        .find(spec.name())
                        .filter(value -> !value.written().equals(spec.defaultValue()))
                        .stream())
            .map(value -> Elements.setting(value.source(), value.option(), value.written()))
            .toList();
    element.getSettings().clear();
    element.getSettings().addAll(settings);
  }
}
