package org.tiepoint.core.internal.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.io.Elements;
import org.tiepoint.core.Vocabulary;
import org.tiepoint.model.CombinationRequest;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;

/** Binds the run's options, the networks and the combinations. */
final class ProjectBinder {
  private final Project project;
  private final Catalog catalog;
  private final Diagnostics diagnostics;
  private final OptionRules rules;
  private final List<Setting> settings;
  private final List<Setting> overrides;
  private final Definitions definitions;
  private final Map<String, BoundNetwork> networks = new LinkedHashMap<>();
  private final List<BoundStation> points = new ArrayList<>();

  ProjectBinder(Project project, Catalog catalog, Diagnostics diagnostics) {
    this.project = project;
    this.catalog = catalog;
    this.diagnostics = diagnostics;
    rules = new OptionRules(catalog, diagnostics);
    OptionRules.Rule run = rules.run();
    settings = run.checked(project.getSettings());
    overrides = run.checked(project.getOverrides());
    definitions = new Definitions(null, project.getDefinitions(), rules, diagnostics);
  }

  Binding bind() {
    project.getNetworks().forEach(network -> diagnostics.attempt(() -> bind(network)));
    List<Binding.Request> requests = new ArrayList<>();
    if (networks.size() == project.getNetworks().size()) {
      project
          .getCombinations()
          .forEach(each -> diagnostics.attempt(() -> requests.add(bind(each))));
    }
    diagnostics.failOnErrors();
    Map<String, String> written = new LinkedHashMap<>();
    Stream.concat(settings.stream(), overrides.stream())
        .forEach(each -> written.put(each.getName(), each.getValue()));
    Options options = Options.NONE.with(settings).with(overrides).withDefaults(Vocabulary.RUN);
    return new Binding(
        options, written, List.copyOf(networks.values()), points, requests, Optional.empty());
  }

  private void bind(Network network) {
    Source place = Source.of(network);
    if (networks.containsKey(network.getName())) {
      throw new InputException(
          place,
          "network "
              + network.getName()
              + " is already declared at "
              + networks.get(network.getName()).source());
    }
    Definitions known = new Definitions(definitions, network.getDefinitions(), rules, diagnostics);
    List<Setting> datum =
        network.getDatum() == null ? List.of() : known.settings("datum", network.getDatum(), place);
    Options options =
        Options.NONE
            .with(settings)
            .with(datum)
            .with(rules.network().checked(network.getSettings()))
            .with(overrides);
    BoundNetwork bound =
        new BoundNetwork(
            network.getName(),
            place,
            Spaces.of(network, options, known),
            options,
            new Frames(options, known, diagnostics));
    bindPoints(network, bound);
    new ObservationBinder(bound, catalog, rules, known, diagnostics).bind(network);
    new ConstraintBinder(bound, rules, diagnostics).bind(network.getConstraints());
    networks.put(network.getName(), bound);
  }

  private void bindPoints(Network network, BoundNetwork bound) {
    diagnostics.attempt(bound.geoid()::open);
    GivenCoordinates coordinates = new GivenCoordinates(bound, diagnostics);
    for (Point point : declarations(network)) {
      Options options = bound.options().with(rules.point().checked(point.getSettings()));
      BoundStation.Given given = BoundStation.Given.NOTHING;
      try {
        given = coordinates.of(point, options);
      } catch (InputException e) {
        e.errors().forEach(diagnostics::add);
      }
      List<String> names = new ArrayList<>(List.of(point.getName()));
      options
          .find("discontinuities")
          .ifPresent(
              list -> list.names().forEach(epoch -> names.add(point.getName() + "@" + epoch)));
      for (String name : names) {
        BoundStation station =
            new BoundStation(bound, name, Source.of(point), options, points.size(), given);
        bound.add(station);
        points.add(station);
      }
    }
    coordinates.finish();
  }

  /** One declaration for each name. */
  private Collection<Point> declarations(Network network) {
    Map<String, Point> byName = new LinkedHashMap<>();
    Map<String, Point> explicit = new HashMap<>();
    for (Point point : network.getPoints()) {
      Point twin = point.isImplied() ? null : explicit.putIfAbsent(point.getName(), point);
      if (twin != null) {
        diagnostics.error(
            Source.of(point),
            "point %s is already declared at %s; if they are two marks, rename one"
                .formatted(point.getName(), Source.of(twin)));
      }
      byName.merge(point.getName(), point, Elements::prevailing);
    }
    return byName.values();
  }

  private Binding.Request bind(CombinationRequest request) {
    Source place = Source.of(request);
    Declaration model =
        catalog.require(ExtensionPoint.COMBINATION_MODELS, request.getModel(), place);
    boolean compared =
        Options.NONE
            .with(settings)
            .with(request.getSettings())
            .with(overrides)
            .find("compare")
            .isPresent();
    List<Setting> own = rules.combination(model, compared).checked(request.getSettings());
    List<BoundNetwork> sources =
        request.getSources().stream().map(name -> network(name, place)).toList();
    BoundNetwork target = network(request.getTarget(), place);
    if (sources.contains(target) || Set.copyOf(sources).size() < sources.size()) {
      throw new InputException(place, "a network cannot be combined with itself");
    }
    Options options =
        sources.get(0).options().with(own).with(overrides).withDefaults(model.options());
    return new Binding.Request(place, model, options, sources, target);
  }

  private BoundNetwork network(String name, Source place) {
    if (!networks.containsKey(name)) {
      throw new InputException(place, Words.unknown("network", name, networks.keySet()));
    }
    return networks.get(name);
  }
}
