package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/** Observed coordinates, which stand in for those that are not given. */
final class ObservedPositions {
  private final Map<Node, List<Xyz>> positions = new LinkedHashMap<>();
  private final Map<Node, List<Double>> heights = new HashMap<>();
  private final Map<Node, Double> latitudes = new LinkedHashMap<>();
  private final Map<Node, Double> longitudes = new HashMap<>();

  void position(Node node, Xyz position) {
    positions.computeIfAbsent(node, key -> new ArrayList<>()).add(position);
  }

  void height(Node node, double height) {
    if (Double.isFinite(height)) {
      heights.computeIfAbsent(node, key -> new ArrayList<>()).add(height);
    }
  }

  void latitude(Node node, double latitude) {
    latitudes.put(node, latitude);
  }

  void longitude(Node node, double longitude) {
    longitudes.put(node, longitude);
  }

  /** Adds the median of each coordinate that is not given. */
  void addTo(Map<Node, Xyz> given, Ground ground) {
    positions.forEach(
        (node, all) -> {
          Xyz position = Agreement.middle(all);
          Xyz foot = ground.foot(position);
          if (Double.isFinite(foot.norm())) {
            given.putIfAbsent(node, foot);
          }
          height(node, ground.height(position));
        });
    heights.forEach(
        (node, all) -> node.height = node.hasHeight() ? node.height : Agreement.median(all));
  }

  /**
   * The feet of observed latitudes and longitudes. They may be astronomic, and so hundreds of
   * metres out: too rough to be mixed with other places.
   */
  Map<Node, Xyz> astronomic() {
    Map<Node, Xyz> found = new LinkedHashMap<>();
    latitudes.forEach(
        (node, latitude) -> {
          if (longitudes.containsKey(node)) {
            found.put(node, new Geodetic(latitude, longitudes.get(node), 0).horizon().get(2));
          }
        });
    return found;
  }
}
