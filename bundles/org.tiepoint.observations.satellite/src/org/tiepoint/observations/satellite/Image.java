package org.tiepoint.observations.satellite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/** One position of a satellite, and all that saw it. */
final class Image {
  static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("event", ""),
          new Table.Column("image", ""),
          new Table.Column("x", "m"),
          new Table.Column("y", "m"),
          new Table.Column("z", "m"),
          new Table.Column("rmsMiss", "m"));

  private final String event;
  private final int number;
  private final List<Sighting> directions = new ArrayList<>();
  private final List<Sighting> ranges = new ArrayList<>();
  private boolean raysMeet;

  Image(Sighting first) {
    event = first.event();
    number = first.image();
  }

  void add(Sighting sighting) {
    List<Sighting> kind = sighting.isDirection() ? directions : ranges;
    for (Sighting earlier : kind) {
      if (earlier.station().equals(sighting.station())) {
        throw new InputException(
            sighting.observation().source(),
            "station %s has already seen image %d of event %s, at %s; number the images with image = ..., or name another event"
                .formatted(
                    sighting.station().name(), number, event, earlier.observation().source()));
      }
    }
    kind.add(sighting);
  }

  /**
   * Finds the satellite's first position, and drops the rays that miss it, the worst first: Reilly
   * et al. (1973), appendix B. Empty if nothing of the image can be used.
   */
  Optional<Xyz> locate(Set<Sighting> thinned, Editing editing) {
    Editing.Reason ifTooFew = Editing.Reason.ALONE;
    for (Sighting direction : List.copyOf(directions)) {
      if (thinned.contains(direction)) {
        directions.remove(direction);
        editing.leaveOut(direction, Editing.Reason.THINNED, Double.NaN);
        ifTooFew = Editing.Reason.THINNED;
      }
    }
    // Three values only place the satellite, and say nothing of the stations.
    while (2 * directions.size() + ranges.size() > 3) {
      Optional<Xyz> found = intersect();
      if (found.isEmpty()) {
        return abandon(editing, Editing.Reason.PARALLEL);
      }
      Xyz point = found.get();
      Optional<Sighting> worst =
          directions.stream()
              .filter(each -> each.ray().angularMiss(point) >= tolerance(each))
              .max(Comparator.comparingDouble(each -> each.ray().angularMiss(point)));
      if (worst.isEmpty()) {
        return found;
      }
      directions.remove(worst.get());
      editing.leaveOut(worst.get(), Editing.Reason.MISSES, worst.get().ray().angularMiss(point));
      ifTooFew = Editing.Reason.ALONE;
    }
    return abandon(editing, ifTooFew);
  }

  /** The equations of what {@link #locate} has kept, in the form that its first direction names. */
  Map<Observation, Equations> equations(Xyz start, Parameters parameters, String prefix) {
    String form =
        directions.isEmpty()
            ? "observation"
            : directions.get(0).observation().options().get("eventForm").text();
    if ("coplanarity".equals(form) && raysMeet) {
      Observation first = directions.get(0).observation();
      if (first.options().flag("recover")) {
        parameters
            .diagnostics()
            .warning(
                first.options().get("eventForm").source(),
                "the coplanarity form has no satellite positions to recover; choose another eventForm");
      }
      return Map.of(first, LerchConditions.of(directions, ranges));
    }
    String name = prefix + "satellite." + event + "." + number + ".";
    List<Parameter> satellite =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    parameters.privateParameter(name + "xyz".charAt(axis), "m", start.get(axis)))
            .toList();
    Map<Observation, Equations> equations = new IdentityHashMap<>();
    for (Sighting each : directions) {
      equations.put(
          each.observation(),
          "condition".equals(form) ? each.conditioning(satellite) : each.observing(satellite));
    }
    ranges.forEach(each -> equations.put(each.observation(), each.observing(satellite)));
    return equations;
  }

  /** A row under {@link #COLUMNS}. */
  List<Object> describe(Xyz start) {
    return List.of(
        event, number, start.x(), start.y(), start.z(), Intersection.rmsMiss(rays(), start));
  }

  private Optional<Xyz> intersect() {
    List<Ray> rays = rays();
    Optional<Xyz> point = Intersection.ofRays(rays);
    raysMeet = point.isPresent();
    if (raysMeet || ranges.isEmpty()) {
      return point;
    }
    List<Intersection.Sphere> spheres = ranges.stream().map(Sighting::sphere).toList();
    return rays.isEmpty()
        ? Intersection.ofRanges(spheres)
        : Intersection.ofRayAndRanges(rays.get(0), spheres);
  }

  private List<Ray> rays() {
    return directions.stream().map(Sighting::ray).toList();
  }

  private Optional<Xyz> abandon(Editing editing, Editing.Reason reason) {
    Stream.concat(directions.stream(), ranges.stream())
        .forEach(each -> editing.leaveOut(each, reason, Double.NaN));
    return Optional.empty();
  }

  private static double tolerance(Sighting direction) {
    Value tolerance = direction.observation().options().get("rayTolerance");
    double angle = tolerance.as(Quantity.ANGLE);
    if (angle <= 0) {
      throw tolerance.fault("it must be above zero");
    }
    return angle;
  }
}
