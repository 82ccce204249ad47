package org.tiepoint.formats.gama;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Options;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Losses;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Writes the observations of a flat network as gama-local's clusters, each with its covariance. */
final class LocalClusters {
  private static final Map<String, Kind> KINDS =
      Map.ofEntries(
          Map.entry("direction", new Kind("obs", "direction", "from to", "val")),
          Map.entry("horizontalDistance", new Kind("obs", "distance", "from to", "val")),
          Map.entry("distance", new Kind("obs", "s-distance", "from to", "val")),
          Map.entry("angle", new Kind("obs", "angle", "from bs fs", "val")),
          Map.entry("azimuth", new Kind("obs", "azimuth", "from to", "val")),
          Map.entry("zenithAngle", new Kind("obs", "z-angle", "from to", "val")),
          Map.entry("heightDifference", new Kind("height-differences", "dh", "from to", "val")),
          Map.entry("vector", new Kind("vectors", "vec", "from to", "dx dy dz")),
          Map.entry("coordinates", new Kind("coordinates", "point", "id", "x y z")),
          Map.entry("xCoordinate", new Kind("coordinates", "point", "id", "x")),
          Map.entry("yCoordinate", new Kind("coordinates", "point", "id", "y")),
          Map.entry("zCoordinate", new Kind("coordinates", "point", "id", "z")),
          Map.entry("orthometricHeight", new Kind("coordinates", "point", "id", "z")));

  private final Tags xml;
  private final Losses losses;

  /** Where each observation's values begin in its group's covariance. */
  private final Map<Measurement, Integer> rows = new HashMap<>();

  private record Kind(String cluster, String element, String roles, String values) {}

  /** One value of an observation. */
  private record Slot(Measurement owner, int index) {
    double unit() {
      return Marks.ANGULAR.contains(owner.getType()) ? Units.CC : Units.MM;
    }
  }

  LocalClusters(Network network, Tags xml, Losses losses) {
    this.xml = xml;
    this.losses = losses;
    Map<Group, Integer> sizes = new HashMap<>();
    network
        .getMeasurements()
        .forEach(
            each ->
                rows.put(
                    each,
                    sizes.merge(each.getGroup(), each.getValues().length, Integer::sum)
                        - each.getValues().length));
  }

  void write(List<Measurement> used) {
    Map<Object, List<Measurement>> clusters = new LinkedHashMap<>();
    for (Measurement each : used) {
      if (KINDS.containsKey(each.getType())) {
        clusters.computeIfAbsent(key(each), key -> new ArrayList<>()).add(each);
      } else {
        losses.refuse(each, "observations of the type " + each.getType());
      }
    }
    clusters.values().forEach(this::cluster);
  }

  private static Object key(Measurement measurement) {
    String cluster = KINDS.get(measurement.getType()).cluster();
    if ("coordinates".equals(cluster)) {
      return cluster;
    }
    if (measurement.getCovariance() == null) {
      return measurement.getGroup();
    }
    return "obs".equals(cluster)
        ? Arrays.asList(measurement.getGroup(), measurement.getPoints()[0], set(measurement))
        : cluster;
  }

  private static Optional<String> set(Measurement measurement) {
    return Options.NONE.with(measurement.getSettings()).find("set").map(Value::text);
  }

  private void cluster(List<Measurement> members) {
    Measurement first = members.get(0);
    String name = KINDS.get(first.getType()).cluster();
    List<List<Object>> sets =
        members.stream()
            .filter(each -> "direction".equals(each.getType()))
            .map(each -> List.<Object>of(each.getPoints()[0], set(each)))
            .distinct()
            .toList();
    if (sets.size() > 1
        || members.stream().anyMatch(each -> !name.equals(KINDS.get(each.getType()).cluster()))) {
      losses.refuse(first, "correlations between these types or sets");
    }
    xml.open(
        name,
        "obs".equals(name)
            ? new String[] {
              "from", sets.isEmpty() ? first.getPoints()[0] : sets.get(0).get(0).toString()
            }
            : new String[0]);
    List<Slot> slots =
        members.stream()
            .flatMap(
                each ->
                    IntStream.range(0, each.getValues().length).mapToObj(i -> new Slot(each, i)))
            .toList();
    int band = band(slots);
    boolean matrix = band > 0 || List.of("vectors", "coordinates").contains(name);
    Iterator<Measurement> each = members.iterator();
    while (each.hasNext()) {
      element(each.next(), each, matrix);
    }
    if (matrix) {
      xml.open("cov-mat", "dim", Integer.toString(slots.size()), "band", Integer.toString(band));
      IntStream.range(0, slots.size())
          .forEach(
              i ->
                  xml.line(
                      slots.subList(i, Math.min(slots.size(), i + band + 1)).stream()
                          .map(other -> Tags.number(covariance(slots.get(i), other)))
                          .collect(Collectors.joining(" "))));
      xml.close();
    }
    xml.close();
  }

  private void element(Measurement measurement, Iterator<Measurement> rest, boolean matrix) {
    Kind kind = KINDS.get(measurement.getType());
    Options options =
        losses.neededSettings(
            measurement, "angles", "set", "instrumentHeight", "targetHeight", "backsightHeight");
    List<String> attributes = new ArrayList<>();
    for (int i = "direction".equals(kind.element()) ? 1 : 0;
        i < measurement.getPoints().length;
        i++) {
      attributes.addAll(List.of(kind.roles().split(" ")[i], measurement.getPoints()[i]));
    }
    for (int i = 0; i < measurement.getValues().length; i++) {
      double value = measurement.getValues()[i];
      attributes.addAll(
          List.of(
              kind.values().split(" ")[i],
              Tags.number(
                  Marks.ANGULAR.contains(measurement.getType())
                      ? Unit.of("gon").fromSi(value < 0 ? value + 2 * Math.PI : value)
                      : value)));
    }
    if (List.of("x", "y").contains(kind.values())) {
      Measurement next = "x".equals(kind.values()) && rest.hasNext() ? rest.next() : measurement;
      if (next == measurement
          || !"yCoordinate".equals(next.getType())
          || !Arrays.equals(next.getPoints(), measurement.getPoints())) {
        losses.refuse(measurement, "an observed x that its y does not follow");
      }
      attributes.addAll(List.of("y", Tags.number(next.getValues()[0])));
    }
    if (List.of("s-distance", "z-angle").contains(kind.element())) {
      attributes.addAll(
          List.of(
              "from_dh",
              Tags.number(options.number("instrumentHeight", Quantity.LENGTH, 0)),
              "to_dh",
              Tags.number(options.number("targetHeight", Quantity.LENGTH, 0))));
    }
    if (!matrix) {
      Slot only = new Slot(measurement, 0);
      attributes.addAll(List.of("stdev", Tags.number(Math.sqrt(covariance(only, only)))));
    }
    xml.empty(kind.element(), attributes);
  }

  private int band(List<Slot> slots) {
    int band = 0;
    for (int i = 0; i < slots.size(); i++) {
      int end =
          slots.get(i).owner().getCovariance() == null
              ? slots.size()
              : Math.min(slots.size(), i + 3);
      for (int j = i + band + 1; j < end; j++) {
        band = covariance(slots.get(i), slots.get(j)) == 0 ? band : j - i;
      }
    }
    return band;
  }

  /** In Gama's units. */
  private double covariance(Slot one, Slot other) {
    Measurement owner = one.owner();
    double value = 0;
    if (owner.getCovariance() == null && owner.getGroup() == other.owner().getGroup()) {
      value =
          owner.getGroup()
              .getCovariance()[
              Covariance.index(
                  rows.get(owner) + one.index(), rows.get(other.owner()) + other.index())];
    } else if (owner == other.owner()) {
      value = owner.getCovariance()[Covariance.index(one.index(), other.index())];
    }
    return value / one.unit() / other.unit();
  }
}
