package org.tiepoint.observations.satellite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Ellipsoid;

/** The geometric events of one adjustment. A network's events are all formed at once. */
final class Events {
  private final Parameters parameters;
  private final Set<Survey> formed = new HashSet<>();
  private final Map<Observation, Equations> equations = new IdentityHashMap<>();

  Events(Parameters parameters) {
    this.parameters = parameters;
  }

  Equations equations(Observation observation) {
    Survey network = observation.network();
    if (formed.add(network)) {
      form(network, network.geocentric(observation.source()).ellipsoid());
    }
    return equations.getOrDefault(observation, Equations.NONE);
  }

  private void form(Survey network, Ellipsoid ellipsoid) {
    Diagnostics diagnostics = parameters.diagnostics();
    Map<List<Object>, Image> images = new LinkedHashMap<>();
    List<Sighting> directions = new ArrayList<>();
    for (Observation observation : network.observations()) {
      if (Sighting.TYPES.contains(observation.type().id())) {
        diagnostics.attempt(
            () -> {
              Sighting sighting = Sighting.of(observation);
              requirePlaced(sighting.station(), ellipsoid);
              images
                  .computeIfAbsent(
                      List.of(sighting.event(), sighting.image()), key -> new Image(sighting))
                  .add(sighting);
              if (sighting.isDirection()) {
                directions.add(sighting);
              }
            });
      }
    }
    // The tables and unknowns of a further network carry its name.
    String prefix = formed.size() == 1 ? "" : network.name() + ".";
    Set<Sighting> thinned = Plates.treat(directions, parameters, prefix);
    if (diagnostics.hasErrors()) {
      return;
    }
    Editing editing = new Editing();
    List<List<Object>> intersections = new ArrayList<>();
    for (Image image : images.values()) {
      diagnostics.attempt(
          () ->
              image
                  .locate(thinned, editing)
                  .ifPresent(
                      start -> {
                        equations.putAll(image.equations(start, parameters, prefix));
                        intersections.add(image.describe(start));
                      }));
    }
    editing.report(parameters, prefix);
    if (network.options().flag("recover")) {
      parameters.report(
          solution ->
              new Table(
                  prefix + "intersections",
                  "Satellite positions from the start coordinates",
                  Image.COLUMNS,
                  intersections));
    }
  }

  private static void requirePlaced(Station station, Ellipsoid ellipsoid) {
    if (!(station.start().norm() > ellipsoid.a() / 2)) {
      throw new InputException(
          station.source(),
          "station %s observes a satellite, and needs geocentric start coordinates; give them to within a kilometre or so"
              .formatted(station.name()));
    }
  }
}
