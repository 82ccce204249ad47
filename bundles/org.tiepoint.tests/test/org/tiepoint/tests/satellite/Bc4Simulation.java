package org.tiepoint.tests.satellite;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Simulates the BC-4 world network, whose observations were never printed. It needs the JDK alone:
 * {@code java Bc4Simulation.java STATIONS.csv FOLDER [EVENTS [SEED]]} writes bc4.tie and bc4.t2.
 *
 * <p>Events have two, three or four stations in the proportions of Reilly et al. (1973), table 3.1.
 * A plate's errors are a polynomial of six coefficients in each angle, plus white noise that gives
 * it a condition number between about 10 and 1e8. The chords and ties are those of the report.
 */
public final class Bc4Simulation {
  /** The number of events on the tapes. */
  public static final int REAL_SIZE = 1134;

  private static final int IMAGES = 7;
  private static final int ANGLES = 2 * IMAGES;
  private static final int COEFFICIENTS = 6;
  private static final double SIGMA = Math.toRadians(0.12 / 3600);
  private static final double ORBIT_RADIUS = 10_500e3;
  private static final double LONGEST_LINE = 5_500e3;
  private static final double SHORTEST_LINE = 500e3;
  private static final double SINE_OF_LEAST_ALTITUDE = 0.25;
  private static final String[] CHORDS = {
    "2 3 3.5", "3 111 1.6", "6 65 3.5", "16 65 1.4", "6 16 3.5", "63 64 4.1", "23 60 4.6"
  };

  private final Map<String, double[]> truth;
  private final List<String> names;
  private final Random random;

  /** The stations are a coordinate CSV file that begins with id, x, y, z. */
  public Bc4Simulation(Path stations, long seed) throws IOException {
    truth = new LinkedHashMap<>();
    Files.readAllLines(stations).stream()
        .filter(line -> !line.startsWith("#"))
        .skip(1)
        .map(line -> line.split(","))
        .forEach(cells -> truth.put(cells[0], vector(axis -> Double.parseDouble(cells[axis + 1]))));
    names = List.copyOf(truth.keySet());
    random = new Random(seed);
  }

  public static void main(String[] args) throws IOException {
    new Bc4Simulation(Path.of(args[0]), args.length > 3 ? Long.parseLong(args[3]) : 1973)
        .write(Path.of(args[1]), args.length > 2 ? Integer.parseInt(args[2]) : REAL_SIZE);
  }

  /** The true x, y and z of a station. */
  public double[] truth(String station) {
    return truth.get(station).clone();
  }

  /** Writes the two files, and returns the one to adjust. */
  public Path write(Path folder, int events) throws IOException {
    Files.createDirectories(folder);
    try (Writer out = Files.newBufferedWriter(folder.resolve("bc4.t2"))) {
      for (int event = 1; event <= events; event++) {
        out.write(event(event));
      }
    }
    return Files.writeString(folder.resolve("bc4.tie"), project());
  }

  private String project() {
    StringBuilder text = new StringBuilder("title = \"The BC-4 world network, simulated\"\n");
    // The start errors add up to zero, so that the inner origin is the true one.
    List<double[]> errors = names.stream().map(name -> noise(20)).toList();
    double[] mean = mean(errors);
    for (int i = 0; i < names.size(); i++) {
      double[] start = plus(plus(truth.get(names.get(i)), 1, errors.get(i)), -1, mean);
      text.append(
          format(
              "point %s x = %.4f m y = %.4f m z = %.4f m\n",
              names.get(i), start[0], start[1], start[2]));
    }
    for (String chord : CHORDS) {
      String[] words = chord.split(" ");
      double length =
          norm(line(words[0], words[1])) + Double.parseDouble(words[2]) * random.nextGaussian();
      text.append(
          format(
              "scaleBaseline %s %s : %.3f m sigma = %s m\n", words[0], words[1], length, words[2]));
    }
    for (String[] ends : new String[][] {{"12", "66"}, {"111", "134"}}) {
      double[] tie = plus(line(ends[0], ends[1]), 1, noise(0.1));
      for (int axis = 0; axis < 3; axis++) {
        text.append(
            format(
                "%cDifference %s %s : %.3f m sigma = 0.1 m\n",
                'x' + axis, ends[0], ends[1], tie[axis]));
      }
    }
    return text + "import \"bc4.t2\"\ninner translation\n";
  }

  private String event(int number) {
    int draw = random.nextInt(REAL_SIZE);
    int size = draw < 903 ? 2 : draw < 903 + 216 ? 3 : 4;
    while (true) {
      List<String> stations = neighbours(size);
      double[] up = plus(unit(mean(stations.stream().map(truth::get).toList())), 1, noise(0.15));
      double[] along = unit(noise(1));
      List<double[]> track =
          IntStream.range(0, IMAGES)
              .mapToObj(
                  image ->
                      plus(
                          new double[3],
                          ORBIT_RADIUS,
                          unit(plus(unit(up), 0.02 * (image - 3), along))))
              .toList();
      if (stations.size() == size && stations.stream().allMatch(station -> sees(station, track))) {
        return format(" %5d%d%2d\n", number, size, IMAGES)
            + stations.stream().map(station -> plate(station, track)).collect(Collectors.joining());
      }
    }
  }

  /** At most so many stations that are all within reach of one another. */
  private List<String> neighbours(int size) {
    List<String> shuffled = new ArrayList<>(names);
    Collections.shuffle(shuffled, random);
    List<String> chosen = new ArrayList<>();
    for (String name : shuffled) {
      if (chosen.size() < size
          && chosen.stream()
              .mapToDouble(other -> norm(line(name, other)))
              .allMatch(length -> length > SHORTEST_LINE && length < LONGEST_LINE)) {
        chosen.add(name);
      }
    }
    return chosen;
  }

  private boolean sees(String station, List<double[]> track) {
    double[] place = truth.get(station);
    return track.stream()
        .allMatch(
            satellite ->
                dot(unit(plus(satellite, -1, place)), unit(place)) > SINE_OF_LEAST_ALTITUDE);
  }

  private String plate(String station, List<double[]> track) {
    double[] angles = new double[ANGLES];
    for (int image = 0; image < IMAGES; image++) {
      double[] ray = unit(plus(track.get(image), -1, truth.get(station)));
      angles[2 * image] = Math.PI + Math.atan2(ray[1], -ray[0]);
      angles[2 * image + 1] = Math.asin(ray[2]);
    }
    double[][] root = errorModel(angles);
    StringBuilder text =
        new StringBuilder(format(" %5s%-24s%4d%2d\n", station, "SIMULATED", 1, IMAGES));
    int term = 0;
    for (int row = 0; row < ANGLES; row++) {
      for (int column = row; column < ANGLES; column++) {
        // The records round each angle to 1e-9, which is an error of its own.
        double covariance = dot(root[row], root[column]) + (row == column ? 1e-18 / 12 : 0);
        term++;
        text.append(format("%20.12E", covariance))
            .append(term % 4 == 0 || row == ANGLES - 1 ? "\n" : "");
      }
    }
    double[] causes = DoubleStream.generate(random::nextGaussian).limit(root[0].length).toArray();
    for (int h = 0; h < ANGLES; h += 2) {
      text.append(
          format(
              "%2d%16.9f%16.9f\n",
              h / 2 + 1,
              angles[h] + dot(root[h], causes),
              angles[h + 1] + dot(root[h + 1], causes)));
    }
    return text.toString();
  }

  /** G, for errors G e with independent e of unit variance. */
  private double[][] errorModel(double[] angles) {
    double white = SIGMA * Math.pow(10, -4 * random.nextDouble());
    double cross = 0.7 * random.nextDouble() - 0.35;
    double[][] root = new double[ANGLES][2 * COEFFICIENTS + ANGLES];
    for (int h = 0; h < ANGLES; h += 2) {
      double secant = 1 / Math.cos(angles[h + 1]);
      for (int degree = 0; degree < COEFFICIENTS; degree++) {
        double chebyshev = SIGMA * Math.cos(degree * Math.acos(0.9 * (h / 6.0 - 1)));
        root[h][degree] = secant * chebyshev;
        root[h + 1][degree] = cross * chebyshev;
        root[h + 1][COEFFICIENTS + degree] = Math.sqrt(1 - cross * cross) * chebyshev;
      }
      root[h][2 * COEFFICIENTS + h] = secant * white;
      root[h + 1][2 * COEFFICIENTS + h + 1] = white;
    }
    return root;
  }

  private double[] line(String from, String to) {
    return plus(truth.get(to), -1, truth.get(from));
  }

  private double[] noise(double sigma) {
    return vector(axis -> sigma * random.nextGaussian());
  }

  private static double[] vector(IntToDoubleFunction components) {
    return IntStream.range(0, 3).mapToDouble(components).toArray();
  }

  private static double[] mean(List<double[]> vectors) {
    return vector(axis -> vectors.stream().mapToDouble(each -> each[axis]).sum() / vectors.size());
  }

  private static double[] plus(double[] one, double factor, double[] other) {
    return new double[] {
      one[0] + factor * other[0], one[1] + factor * other[1], one[2] + factor * other[2]
    };
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  private static double[] unit(double[] vector) {
    return plus(new double[3], 1 / norm(vector), vector);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
