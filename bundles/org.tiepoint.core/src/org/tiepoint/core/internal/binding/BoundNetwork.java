package org.tiepoint.core.internal.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.geodesy.MapProjection;

/** A network whose names are resolved and whose options are checked. */
public final class BoundNetwork implements Survey {
  /** Each costs a pass over all the points. */
  private static final int MOST_SUGGESTIONS = 50;

  private final String name;
  private final Source source;
  private final Space space;
  private final Options options;
  private final Map<String, BoundStation> byName = new HashMap<>();
  private final List<BoundStation> points = new ArrayList<>();
  private final List<BoundObservation> measured = new ArrayList<>();
  private final List<Weighted> weighted = new ArrayList<>();
  private final List<Inner> inner = new ArrayList<>();
  private final Map<String, MapProjection> projections = new ConcurrentHashMap<>();
  private final GeoidModel geoid;
  private final Frames frames;
  private List<Observation> enabled = List.of();
  private int misses;

  /** Components of a point that are tied to their given values with these sigmas. */
  public record Weighted(
      Source source, BoundStation point, List<Axis> axes, Covariance covariance) {}

  /**
   * A request for inner constraints.
   *
   * @param axes none means all
   * @param motions none means whatever is free
   */
  public record Inner(
      Source source, List<BoundStation> points, List<Axis> axes, Set<Motion> motions) {}

  BoundNetwork(String name, Source source, Space space, Options options, Frames frames) {
    this.frames = frames;
    this.name = name;
    this.source = source;
    this.space = space;
    this.options = options;
    geoid = new GeoidModel(this);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public List<Station> stations() {
    return Collections.unmodifiableList(points);
  }

  @Override
  public Optional<Station> station(String id) {
    return Optional.ofNullable(byName.get(id));
  }

  @Override
  public List<Observation> observations() {
    return enabled;
  }

  public List<BoundStation> points() {
    return points;
  }

  /** The point that the user named at this place. */
  public BoundStation require(String id, Source place) {
    BoundStation point = byName.get(id);
    if (point == null) {
      misses++;
      List<String> known =
          misses > MOST_SUGGESTIONS ? List.of() : points.stream().map(BoundStation::name).toList();
      String advice =
          Words.nearest(id, known)
              .map(near -> "did you mean '" + near + "'? If not, declare it")
              .orElse("declare it, with or without coordinates");
      throw new InputException(
          place, "unknown point '" + id + "' in network " + name + "; " + advice);
    }
    return point;
  }

  /** The observations of the input, also those that are switched off. */
  public List<BoundObservation> measured() {
    return measured;
  }

  /** Leaves observations out, before any equation is formed. */
  public void switchOff(List<BoundObservation> observations) {
    observations.forEach(BoundObservation::switchOff);
    complete();
  }

  public List<Weighted> weighted() {
    return weighted;
  }

  public List<Inner> inner() {
    return inner;
  }

  public GeoidModel geoid() {
    return geoid;
  }

  /** Its reference frame in words, if it names one. */
  public Optional<String> frame() {
    return frames.description();
  }

  Frames frames() {
    return frames;
  }

  /** The projection that the options of one of its points name. */
  Optional<MapProjection> projection(Options ofPoint) {
    return isLocal()
        ? Optional.empty()
        : ofPoint
            .find("projection")
            .map(
                value -> {
                  try {
                    return projections.computeIfAbsent(
                        value.text(),
                        text -> new MapProjection(text, geocentric(source).ellipsoid()));
                  } catch (IllegalArgumentException e) {
                    throw new InputException(value.source(), "projection: " + e.getMessage(), e);
                  }
                });
  }

  public boolean isLocal() {
    return space instanceof Space.Local;
  }

  /** Whether its points have no unknown height, unless they say otherwise. */
  boolean onEllipsoid() {
    return options.find("space").filter(value -> "ellipsoid".equals(value.text())).isPresent();
  }

  void add(BoundStation point) {
    byName.put(point.name(), point);
    points.add(point);
  }

  void complete() {
    enabled =
        measured.stream().filter(BoundObservation::isEnabled).map(Observation.class::cast).toList();
  }
}
