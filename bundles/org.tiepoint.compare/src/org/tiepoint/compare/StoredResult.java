package org.tiepoint.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.io.Input;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/**
 * What a result JSON says of its points.
 *
 * @param spaces by network
 * @param scaleObserved whether any observation gives the points a scale
 */
public record StoredResult(
    Epoch epoch,
    Map<String, Space> spaces,
    double vtpv,
    int degreesOfFreedom,
    boolean scaleObserved) {
  private static final int FORMAT = 1;
  private static final List<String> AXES = List.of("x", "y", "z");

  /** Throws an {@link InputException} if the file is missing or is no result. */
  public static StoredResult read(Path file) {
    try {
      return read(new Input(file, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new InputException(
          new Source(file.toString(), 0),
          "cannot read it" + (Files.exists(file) ? " as text" : ": there is no such file"),
          e);
    }
  }

  static StoredResult read(Input input) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(input.text())) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new InputException(
            input.at(1), "this is no result of Tiepoint; write one with adjust --json");
      }
      return of(Node.read(parser, input), input);
    } catch (JsonProcessingException e) {
      throw new InputException(
          input.at(e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
          "the JSON is malformed or cut short",
          e);
    }
  }

  private static StoredResult of(Node root, Input input) {
    if (root.get("format").as(Double.class, "a number") != FORMAT) {
      throw new InputException(
          root.source(),
          "the result has format "
              + (int) root.number("format")
              + ", but this program reads format "
              + FORMAT
              + "; use a newer Tiepoint");
    }
    Map<String, Space> spaces = new LinkedHashMap<>();
    root.find("networks")
        .map(Node::items)
        .orElse(List.of())
        .forEach(network -> spaces.put(network.text("name"), space(network)));
    List<Epoch.Site> points = root.get("points").items().stream().map(StoredResult::site).toList();
    Optional<Node> statistics = root.find("statistics");
    return new StoredResult(
        new Epoch(
            input.at(0),
            points,
            root.find("covariance").flatMap(joint -> joint(joint, points.size()))),
        spaces,
        statistics.map(each -> each.number("vtpv")).orElse(0.0),
        statistics.map(each -> (int) each.number("degreesOfFreedom")).orElse(0),
        root.find("scaleObserved")
            .map(each -> each.as(Boolean.class, "true or false"))
            .orElse(true));
  }

  /** Only a covariance of all the points is of use here. */
  private static Optional<Covariance.Entries> joint(Node joint, int points) {
    if (joint.get("points").numbers().length != points) {
      return Optional.empty();
    }
    return Optional.of(triangle(joint.get("triangle"), 3 * points)::get);
  }

  private static Covariance triangle(Node numbers, int size) {
    if (numbers.numbers().length != size * (size + 1L) / 2) {
      throw numbers.fault("the triangle of a matrix of order " + size);
    }
    return Covariance.ofTriangle(numbers.numbers());
  }

  private static Space space(Node network) {
    if ("local".equals(network.text("space"))) {
      return new Space.Local(xyz(network.get("north")), xyz(network.get("east")));
    }
    Node ellipsoid = network.get("ellipsoid");
    return new Space.Geocentric(
        new Ellipsoid(ellipsoid.text("name"), ellipsoid.number("a"), ellipsoid.number("f")));
  }

  private static Xyz xyz(Node node) {
    if (node.numbers().length != 3) {
      throw node.fault("three numbers");
    }
    return Xyz.of(node.numbers());
  }

  private static Epoch.Site site(Node point) {
    Covariance covariance =
        point
            .find("covariance")
            .map(each -> triangle(each, 3))
            .orElseGet(
                () ->
                    Covariance.ofSigmas(
                        AXES.stream()
                            .mapToDouble(point.get("sigma")::number)
                            .map(sigma -> Double.isNaN(sigma) ? 0 : sigma)
                            .toArray()));
    return new Epoch.Site(
        point.find("network").isPresent() ? point.text("network") : "main",
        point.text("id"),
        Xyz.of(AXES.stream().mapToDouble(point::number).toArray()),
        covariance,
        point
            .find("lat")
            .map(
                lat ->
                    new Geodetic(
                        Math.toRadians(point.number("lat")),
                        Math.toRadians(point.number("lon")),
                        point.number("h"))));
  }
}
