package org.tiepoint.observations.satellite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationGroup;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Quantity;

/**
 * Measures the condition of each plate's covariance, and applies the remedy that the user has
 * chosen: Reilly et al. (1973), section 3.1. A plate is the directions of one station in one event
 * that were given in one group.
 */
final class Plates {
  private static final List<Table.Column> COLUMNS =
      Stream.of("event", "station", "images", "conditionNumber", "remedy", "conditionAfter")
          .map(name -> new Table.Column(name, ""))
          .toList();
  private static final double TRUNCATION_LIMIT = 1e6;

  /** Type II records have 13 digits, so a smaller ratio of eigenvalues may be all rounding. */
  private static final double ROUNDING = 1e-12;

  private final Parameters parameters;
  private final Set<Sighting> thinned = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private record Finding(List<Sighting> plate, Spectrum given, String remedy, Spectrum used) {
    List<Object> row() {
      return List.of(
          plate.get(0).event(),
          plate.get(0).station().name(),
          plate.size(),
          given.conditionNumber(),
          remedy,
          used == null ? Double.NaN : used.conditionNumber());
    }
  }

  private Plates(Parameters parameters) {
    this.parameters = parameters;
  }

  /** Treats and lists the plates of these directions, and returns those that thinning removes. */
  static Set<Sighting> treat(List<Sighting> directions, Parameters parameters, String prefix) {
    Map<List<Object>, List<Sighting>> byPlate = new LinkedHashMap<>();
    for (Sighting each : directions) {
      byPlate
          .computeIfAbsent(
              List.of(each.event(), each.station(), each.observation().group()),
              key -> new ArrayList<>())
          .add(each);
    }
    Plates plates = new Plates(parameters);
    byPlate.values().forEach(plate -> parameters.diagnostics().attempt(() -> plates.treat(plate)));
    List<List<Object>> rows =
        plates.findings.stream()
            .filter(finding -> finding.plate().size() > 1 || !"none".equals(finding.remedy()))
            .sorted(Comparator.comparingDouble(finding -> finding.given().ratio()))
            .map(Finding::row)
            .toList();
    if (!rows.isEmpty()) {
      parameters.report(
          solution ->
              new Table(prefix + "plates", "Plates, the worst conditioned first", COLUMNS, rows));
    }
    return plates.thinned;
  }

  private void treat(List<Sighting> plate) {
    Options options = plate.get(0).observation().options();
    Covariance covariance = parameters.covariance(observations(plate));
    Spectrum given = new Spectrum(covariance);
    String chosen = options.get("plateRemedy").text();
    double limit =
        options.number(
            "conditionLimit", Quantity.NUMBER, "truncate".equals(chosen) ? TRUNCATION_LIMIT : 1);
    if (limit < 1) {
      throw options.get("conditionLimit").fault("a condition number is 1 or more");
    }
    String remedy = given.ratio() * limit > 1 ? "none" : chosen;
    Spectrum used =
        switch (remedy) {
          case "thin" -> thin(plate);
          case "uncorrelated" ->
              replace(
                  plate,
                  Covariance.of(covariance.size(), (i, j) -> i == j ? covariance.get(i, i) : 0));
          // A negative eigenvalue beyond the cut is no rounding error, and is not hidden.
          case "truncate" ->
              given.ratio() * limit < -1 ? given : replace(plate, given.truncated(limit));
          default -> given;
        };
    if (used != null) {
      judge(plate, given, used, remedy);
    }
    findings.add(new Finding(plate, given, remedy, used));
  }

  /** Keeps the odd images, so that the plates of an event keep the same ones; null if none. */
  private Spectrum thin(List<Sighting> plate) {
    plate.stream().filter(each -> each.image() % 2 == 0).forEach(thinned::add);
    List<Sighting> kept = plate.stream().filter(each -> !thinned.contains(each)).toList();
    return kept.isEmpty() ? null : new Spectrum(parameters.covariance(observations(kept)));
  }

  private Spectrum replace(List<Sighting> plate, Covariance covariance) {
    parameters.replaceCovariance(observations(plate), covariance);
    return new Spectrum(covariance);
  }

  private void judge(List<Sighting> plate, Spectrum given, Spectrum used, String remedy) {
    Sighting first = plate.get(0);
    Source place =
        first
            .observation()
            .group()
            .map(ObservationGroup::source)
            .orElse(first.observation().source());
    String name =
        "the covariance of the plate of station %s in event %s"
            .formatted(first.station().name(), first.event());
    String advice =
        "none".equals(remedy)
            ? "correct it, or set plateRemedy to thin, truncate or uncorrelated"
            : "plateRemedy = "
                + remedy
                + " does not mend it; correct it, or change the remedy or conditionLimit";
    if (used.ratio() < -ROUNDING) {
      throw new InputException(place, name + indefinite(used) + "; " + advice);
    }
    if (used.ratio() < ROUNDING) {
      throw new InputException(
          place, name + " is singular: its condition number is over 1e12; " + advice);
    }
    if (given.ratio() < -ROUNDING) {
      parameters
          .diagnostics()
          .warning(
              place, name + indefinite(given) + ", and is usable only by plateRemedy = " + remedy);
    }
  }

  private static String indefinite(Spectrum spectrum) {
    return String.format(
        Locale.ROOT,
        " is indefinite: its smallest eigenvalue is %.2g of its largest",
        spectrum.ratio());
  }

  private static List<Observation> observations(List<Sighting> plate) {
    return plate.stream().map(Sighting::observation).toList();
  }
}
