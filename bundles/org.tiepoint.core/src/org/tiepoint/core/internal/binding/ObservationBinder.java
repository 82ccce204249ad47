package org.tiepoint.core.internal.binding;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.equations.Station;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.ModelPackage;
import org.tiepoint.model.Network;
import org.tiepoint.model.Setting;

/** Binds the measurements and groups of one network. */
final class ObservationBinder {
  private final BoundNetwork network;
  private final Catalog catalog;
  private final OptionRules rules;
  private final Definitions definitions;
  private final Diagnostics diagnostics;
  private final Map<Group, Scope> scopes = new LinkedHashMap<>();
  private final Map<String, InputException> unknownPoints = new HashMap<>();
  private final Scope outermost;

  /** A group, or the network itself, with the kinds of those members that have no options. */
  private record Scope(
      BoundGroup group, List<Setting> settings, Map<String, BoundObservation.Kind> kinds) {}

  ObservationBinder(
      BoundNetwork network,
      Catalog catalog,
      OptionRules rules,
      Definitions definitions,
      Diagnostics diagnostics) {
    this.network = network;
    this.catalog = catalog;
    this.rules = rules;
    this.definitions = definitions;
    this.diagnostics = diagnostics;
    outermost = new Scope(null, List.of(), new HashMap<>());
  }

  void bind(Network model) {
    for (Group group : model.getGroups()) {
      String name = group.getName() == null ? Integer.toString(scopes.size() + 1) : group.getName();
      BoundGroup bound = new BoundGroup(name, Source.of(group), group.getCovariance());
      scopes.put(
          group,
          new Scope(bound, rules.instrument().checked(group.getSettings()), new HashMap<>()));
    }
    boolean whole = true;
    for (Measurement measurement : model.getMeasurements()) {
      whole &= diagnostics.attempt(() -> network.measured().add(bind(measurement)));
    }
    if (whole) {
      scopes.values().forEach(scope -> diagnostics.attempt(scope.group()::checkSize));
    }
    network.complete();
  }

  private BoundObservation bind(Measurement measurement) {
    Source place = Source.of(measurement);
    Scope scope = measurement.getGroup() == null ? outermost : scopes.get(measurement.getGroup());
    BoundObservation.Kind kind =
        measurement.eIsSet(ModelPackage.Literals.CONFIGURED__SETTINGS)
            ? kind(measurement, scope)
            : scope
                .kinds()
                .computeIfAbsent(measurement.getType(), type -> kind(measurement, scope));
    checkShape(measurement, kind.type(), place);
    Covariance covariance =
        measurement.getCovariance() == null
            ? null
            : Covariance.ofTriangle(measurement.getCovariance());
    BoundObservation observation =
        measurement.isEnabled()
            ? new BoundObservation(
                kind,
                place,
                points(measurement, kind.options(), place),
                measurement.getValues(),
                covariance)
            : new BoundObservation(
                kind,
                place,
                List.of(),
                List.of(measurement.getPoints()),
                measurement.getValues(),
                covariance);
    if (scope.group() != null) {
      observation.join(scope.group());
      if (covariance != null && observation.sharesCovariance()) {
        throw new InputException(
            place, observation + " has a covariance, and so has its group; keep one");
      }
    }
    return observation;
  }

  private BoundObservation.Kind kind(Measurement measurement, Scope scope) {
    Declaration type =
        catalog.require(
            ExtensionPoint.OBSERVATION_TYPES, measurement.getType(), Source.of(measurement));
    List<Setting> own = rules.observation(type).checked(measurement.getSettings());
    Options outer = network.options();
    List<Setting> instrument =
        outer
            .with(scope.settings())
            .with(own)
            .find("instrument")
            .map(name -> definitions.settings("instrument", name.text(), name.source()))
            .orElse(List.of());
    Options options = outer.with(instrument).with(scope.settings()).with(own);
    if (Options.NONE.with(own).find("instrument").isPresent()) {
      // An instrument is as near to the observation as the statement that names it.
      options = outer.with(scope.settings()).with(instrument).with(own);
    }
    return new BoundObservation.Kind(
        type,
        network,
        options.withDefaults(type.options()),
        Options.NONE.with(instrument).find("sigma"));
  }

  private static void checkShape(Measurement measurement, Declaration type, Source place) {
    int size = type.values().size();
    if (measurement.getPoints().length != type.roles().size()
        || measurement.getValues().length != size) {
      throw new InputException(
          place,
          "%s takes %s and %s"
              .formatted(
                  type.id(),
                  Words.count(type.roles().size(), "point"),
                  Words.count(size, "value")));
    }
    if (measurement.getCovariance() != null
        && measurement.getCovariance().length != Covariance.index(size, 0)) {
      throw new InputException(
          place, "the covariance of " + type.id() + " must have " + Words.count(size, "row"));
    }
  }

  private List<Station> points(Measurement measurement, Options options, Source place) {
    String[] names = measurement.getPoints();
    Station[] points = new Station[names.length];
    for (int i = 0; i < names.length; i++) {
      points[i] = atEpoch(point(names[i], place), options, place);
      for (int earlier = 0; earlier < i; earlier++) {
        if (points[earlier] == points[i]) {
          throw new InputException(
              place, measurement.getType() + " names point " + names[i] + " twice");
        }
      }
    }
    return List.of(points);
  }

  /** The point as it has been since its last discontinuity. */
  private Station atEpoch(Station point, Options options, Source place) {
    Optional<Value> jumps = point.options().find("discontinuities");
    if (jumps.isEmpty()) {
      return point;
    }
    double epoch = options.require("epoch", place).epoch();
    return jumps.get().items().stream()
        .filter(jump -> jump.epoch() <= epoch)
        .max(Comparator.comparingDouble(Value::epoch))
        .flatMap(
            jump ->
                network.station(point.name().replaceFirst("@[\\d.-]+$", "") + "@" + jump.text()))
        .orElse(point);
  }

  /** An unknown point is reported at its first use alone. */
  private Station point(String name, Source place) {
    if (unknownPoints.containsKey(name)) {
      throw unknownPoints.get(name);
    }
    try {
      return network.require(name, place);
    } catch (InputException e) {
      unknownPoints.put(name, e);
      throw e;
    }
  }
}
