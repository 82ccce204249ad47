package org.tiepoint.tests.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.geodesy.Xyz;

/** A seeded grid of directions and distances in a local space, one statement on a line. */
public final class PlaneNetwork {
  private final List<String> points = new ArrayList<>();
  private final List<String> directions = new ArrayList<>();
  private final List<String> distances = new ArrayList<>();

  /** The points P0, P1 and so on, by rows. The noise is the stated sigma times a factor. */
  public PlaneNetwork(long seed, int side, double directionNoise, double distanceNoise) {
    Random random = new Random(seed);
    List<Xyz> truth = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      truth.add(
          new Xyz(
              i / side * 300 + random.nextDouble(80), i % side * 300 + random.nextDouble(80), 0));
      points.add("point P%d x = %s m y = %s m".formatted(i, truth.get(i).x(), truth.get(i).y()));
    }
    for (int i = 0; i < truth.size(); i++) {
      StringBuilder set = new StringBuilder("directions P" + i + " sigma = 5 urad {\n");
      double zero = random.nextDouble(6);
      for (int j = 0; j < truth.size(); j++) {
        if (j != i && Math.abs(i / side - j / side) <= 1 && Math.abs(i % side - j % side) <= 1) {
          Xyz line = truth.get(j).minus(truth.get(i));
          double reading =
              Math.atan2(line.y(), line.x()) - zero + 5e-6 * directionNoise * random.nextGaussian();
          set.append("P%d : %s rad\n".formatted(j, (reading + 4 * Math.PI) % (2 * Math.PI)));
          distances.add(
              "horizontalDistance P%d P%d : %s m sigma = 2 mm"
                  .formatted(i, j, line.norm() + 0.002 * distanceNoise * random.nextGaussian()));
        }
      }
      directions.add(set + "}");
    }
  }

  public List<String> points() {
    return points;
  }

  public List<String> directions() {
    return directions;
  }

  public List<String> distances() {
    return distances;
  }

  /** All of it, and then these lines. */
  public String text(String... more) {
    return Stream.of(points, directions, distances, List.of(more))
        .flatMap(List::stream)
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
