package org.tiepoint.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/** Sets a comparison out in tables, each with its largest differences first. */
final class ComparisonTables {
  private ComparisonTables() {}

  static List<Table> of(Comparison comparison) {
    List<Table> tables = new ArrayList<>();
    tables.add(differences(comparison.common()));
    comparison.similarity().ifPresent(fit -> tables.addAll(similarity(fit)));
    tables.add(chords(comparison.chords()));
    tables.add(ordering(comparison.ordering()));
    return tables;
  }

  private static Table differences(CommonPoints common) {
    boolean geocentric =
        common.pairs().stream().anyMatch(pair -> pair.first().geodetic().isPresent());
    List<List<Object>> rows = new ArrayList<>();
    for (CommonPoints.Pair pair : largestFirst(common.pairs(), each -> length(each.difference()))) {
      Xyz difference = pair.difference();
      Covariance covariance = pair.covariance();
      List<Object> row = new ArrayList<>(row(pair.name(), difference));
      IntStream.range(0, 3)
          .forEach(axis -> row.add(pair.has(axis) ? covariance.sigma(axis) : Double.NaN));
      if (geocentric) {
        Optional<List<Xyz>> horizon = pair.first().geodetic().map(Geodetic::horizon);
        IntStream.range(0, 3)
            .forEach(
                axis ->
                    row.add(
                        horizon.map(axes -> axes.get(axis).dot(difference)).orElse(Double.NaN)));
      }
      rows.add(row);
    }
    return new Table(
        "differences",
        "Coordinate differences, the largest first",
        columns(
            "point dx:m dy:m dz:m length:m sx:m sy:m sz:m"
                + (geocentric ? " north:m east:m up:m" : "")),
        rows);
  }

  private static List<Table> similarity(Similarity fit) {
    return List.of(
        new Table(
            "similarity",
            "Similarity transformation",
            columns("name value sigma unit"),
            fit.terms().stream()
                .map(
                    term ->
                        List.<Object>of(
                            term.name(), term.value(), term.sigma(), term.unit().symbol()))
                .toList()),
        new Table(
            "similarityFit",
            "Its fit",
            columns("points degreesOfFreedom varianceFactor"),
            List.of(List.of(fit.residuals().size(), fit.degreesOfFreedom(), fit.varianceFactor()))),
        new Table(
            "similarityResiduals",
            "What it leaves, the largest first",
            columns("point dx:m dy:m dz:m length:m"),
            largestFirst(fit.residuals().entrySet(), each -> length(each.getValue())).stream()
                .map(each -> row(each.getKey(), each.getValue()))
                .toList()));
  }

  private static Table chords(List<Chord> chords) {
    return new Table(
        "chords",
        "Chords, the largest change first",
        columns("from to length:m difference:m sigma:m relative:ppm"),
        largestFirst(chords, chord -> Math.abs(chord.difference())).stream()
            .map(
                chord ->
                    List.<Object>of(
                        chord.from(),
                        chord.to(),
                        chord.length(),
                        chord.difference(),
                        chord.sigma(),
                        Unit.of("ppm").fromSi(chord.difference() / chord.length())))
            .toList());
  }

  private static Table ordering(CovarianceOrdering ordering) {
    return new Table(
        "covarianceOrdering",
        "Precision, by the eigenvalues of the second covariance minus the first",
        columns("morePrecise compared smallest:m2 largest:m2 firstMeanSigma:m secondMeanSigma:m"),
        List.of(
            List.of(
                ordering.verdict().name().toLowerCase(Locale.ROOT),
                ordering.complete() ? "whole matrices" : "point by point",
                ordering.smallest(),
                ordering.largest(),
                ordering.firstMeanSigma(),
                ordering.secondMeanSigma())));
  }

  private static List<Object> row(String point, Xyz vector) {
    return List.of(point, vector.x(), vector.y(), vector.z(), length(vector));
  }

  /** Over the coordinates that it has. */
  private static double length(Xyz vector) {
    return Xyz.of(
            Arrays.stream(vector.toArray()).map(each -> Double.isNaN(each) ? 0 : each).toArray())
        .norm();
  }

  private static <T> List<T> largestFirst(Collection<T> items, ToDoubleFunction<T> size) {
    return items.stream()
        .map(item -> Map.entry(item, size.applyAsDouble(item)))
        .sorted(Map.Entry.<T, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** From words like "name" or "name:unit". */
  static List<Table.Column> columns(String words) {
    return Stream.of(words.split(" "))
        .map(word -> (word + ":").split(":", -1))
        .map(parts -> new Table.Column(parts[0], parts[1]))
        .toList();
  }
}
