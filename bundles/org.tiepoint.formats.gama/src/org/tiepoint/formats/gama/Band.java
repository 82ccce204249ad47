package org.tiepoint.formats.gama;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.tiepoint.api.io.XmlElement;

/** A covariance matrix as Gama writes it: the upper band, by rows. */
record Band(List<double[]> rows) {
  static Band ofVariance(double variance) {
    return new Band(List.of(new double[] {variance}));
  }

  static Band of(XmlElement element, double dim, double band, List<String> numbers) {
    if (dim < 1 || band < 0 || band >= dim || dim % 1 != 0 || band % 1 != 0) {
      throw element.fault("needs whole numbers with 0 <= band < dim");
    }
    double needed = dim * (band + 1) - band * (band + 1) / 2;
    if (needed != numbers.size()) {
      throw element.fault(
          String.format(
              Locale.ROOT,
              "with dim %.0f and band %.0f needs %.0f numbers, but has %d",
              dim,
              band,
              needed,
              numbers.size()));
    }
    Iterator<String> next = numbers.iterator();
    List<double[]> rows = new ArrayList<>();
    for (int row = 0; row < dim; row++) {
      double[] entries = new double[(int) Math.min(band + 1, dim - row)];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = element.parse(next.next(), "entry");
      }
      rows.add(entries);
    }
    return new Band(rows);
  }

  /** These matrices, one after the other along the diagonal. */
  static Band joined(List<Band> blocks) {
    return new Band(blocks.stream().flatMap(block -> block.rows.stream()).toList());
  }

  int size() {
    return rows.size();
  }

  /** An entry on or below the diagonal. */
  double get(int row, int column) {
    double[] entries = rows.get(column);
    return row - column < entries.length ? entries[row - column] : 0;
  }

  /** The last row that is correlated with this one. */
  int reach(int row) {
    double[] entries = rows.get(row);
    int last = entries.length - 1;
    while (last > 0 && entries[last] == 0) {
      last--;
    }
    return row + last;
  }
}
