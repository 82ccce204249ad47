package org.tiepoint.formats.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Words;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/**
 * The columns that give the errors of a row's values. For values x and y: the sigmas {@code sx} and
 * {@code sy}, or one {@code sigma}; the correlation {@code rxy}; the covariances {@code cxx},
 * {@code cxy} and {@code cyy}.
 */
final class ErrorColumns {
  private final int size;
  private final List<Entry> entries = new ArrayList<>();

  private enum Kind {
    SIGMA,
    CORRELATION,
    COVARIANCE
  }

  private record Entry(Kind kind, int row, int column, Column cell, Unit unit) {}

  /** For values with these short names, whose errors are of these quantities. */
  ErrorColumns(Header header, List<String> names, List<Quantity> quantities) {
    size = names.size();
    for (int i = 0; i < size; i++) {
      int row = i;
      Optional<Column> sigma =
          header.take("s" + names.get(i), "sigma_" + names.get(i)).or(() -> header.take("sigma"));
      sigma.ifPresent(
          cell ->
              entries.add(new Entry(Kind.SIGMA, row, row, cell, cell.unit(quantities.get(row)))));
      for (int j = 0; j <= i; j++) {
        int column = j;
        String pair = names.get(j) + names.get(i);
        header
            .take("c" + pair)
            .ifPresent(
                cell ->
                    entries.add(
                        new Entry(
                            Kind.COVARIANCE,
                            row,
                            column,
                            cell,
                            cell.rootUnit(quantities.get(row)))));
        if (j < i) {
          header
              .take("r" + pair)
              .ifPresent(
                  cell -> entries.add(new Entry(Kind.CORRELATION, row, column, cell, Unit.of(""))));
        }
      }
    }
    entries.sort(Comparator.comparing(Entry::kind));
    long variances = entries.stream().filter(entry -> entry.row() == entry.column()).count();
    long places =
        entries.stream()
            .map(entry -> Covariance.index(entry.row(), entry.column()))
            .distinct()
            .count();
    if (!entries.isEmpty() && (variances != size || places < entries.size())) {
      throw new InputException(
          header.source(),
          "the header needs exactly one sigma or variance for each value: "
              + Words.list(names.stream().map(name -> "s" + name).toList()));
    }
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Empty if the row leaves all these cells empty. */
  Optional<Covariance> of(Row row) {
    if (entries.stream().allMatch(entry -> row.text(entry.cell()).isEmpty())) {
      return Optional.empty();
    }
    double[] triangle = new double[Covariance.index(size, 0)];
    for (Entry entry : entries) {
      if (entry.kind() != Kind.CORRELATION) {
        triangle[Covariance.index(entry.row(), entry.column())] = value(row, entry);
      }
    }
    for (Entry entry : entries) {
      if (entry.kind() == Kind.CORRELATION) {
        double product =
            triangle[Covariance.index(entry.row(), entry.row())]
                * triangle[Covariance.index(entry.column(), entry.column())];
        triangle[Covariance.index(entry.row(), entry.column())] =
            value(row, entry) * Math.sqrt(product);
      }
    }
    return Optional.of(Covariance.ofTriangle(triangle));
  }

  private static double value(Row row, Entry entry) {
    double number =
        row.number(entry.cell(), entry.kind() == Kind.SIGMA ? entry.unit() : Unit.of(""));
    if (Double.isNaN(number) || number < 0 && entry.row() == entry.column()) {
      throw row.fault(
          entry.cell(),
          number < 0 ? "it cannot be negative" : "it is empty; give all the row's errors, or none");
    }
    return entry.kind() == Kind.SIGMA
        ? number * number
        : entry.unit().toSi(entry.unit().toSi(number));
  }
}
