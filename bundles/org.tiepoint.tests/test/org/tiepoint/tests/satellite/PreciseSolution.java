package org.tiepoint.tests.satellite;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.tiepoint.api.Covariance;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Xyz;

/**
 * The observation form of Reilly et al. (1973), with its printed partials and with the satellites
 * left in the normal equations, in the algebra of 48 digits. It shares no code with the product.
 */
final class PreciseSolution {
  private static final DfpField DIGITS = new DfpField(48);
  private static final int STEPS = 3;

  private final Map<String, Xyz> positions;
  private final List<String> unknown;
  private FieldMatrix<Dfp> normals;
  private FieldMatrix<Dfp> right;
  private Dfp squares;
  private FieldLUDecomposition<Dfp> factor;

  /** Solves for all but the fixed stations. A satellite is named "event/image", from image 0. */
  PreciseSolution(List<Plate> plates, Map<String, Xyz> start, Set<String> fixed) {
    positions = new LinkedHashMap<>(start);
    unknown = start.keySet().stream().filter(name -> !fixed.contains(name)).toList();
    List<FieldMatrix<Dfp>> weights =
        plates.stream().map(plate -> inverse(plate.covariance())).toList();
    for (int step = 0; step < STEPS; step++) {
      normals = zero(3 * unknown.size(), 3 * unknown.size());
      right = zero(3 * unknown.size(), 1);
      squares = DIGITS.getZero();
      IntStream.range(0, plates.size()).forEach(i -> add(plates.get(i), weights.get(i)));
      factor = new FieldLUDecomposition<>(normals);
      FieldMatrix<Dfp> change = factor.getSolver().solve(right);
      squares = squares.subtract(right.transposeMultiply(change).getEntry(0, 0));
      for (String name : unknown) {
        int first = 3 * unknown.indexOf(name);
        double[] shift =
            IntStream.range(first, first + 3)
                .mapToDouble(i -> change.getEntry(i, 0).toDouble())
                .toArray();
        positions.put(name, positions.get(name).minus(Xyz.of(shift)));
      }
    }
  }

  Xyz position(String station) {
    return positions.get(station);
  }

  double sigma(String station, int axis) {
    int row = 3 * unknown.indexOf(station) + axis;
    FieldMatrix<Dfp> unit = zero(3 * unknown.size(), 1);
    unit.setEntry(row, 0, DIGITS.getOne());
    return Math.sqrt(factor.getSolver().solve(unit).getEntry(row, 0).toDouble());
  }

  double vtpv() {
    return squares.toDouble();
  }

  private void add(Plate plate, FieldMatrix<Dfp> weight) {
    int images = plate.angles().length / 2;
    List<String> names =
        new ArrayList<>(IntStream.range(0, images).mapToObj(i -> plate.event() + "/" + i).toList());
    names.add(plate.station());
    // The last column holds computed minus observed.
    int last = 3 * names.size();
    FieldMatrix<Dfp> rows = zero(2 * images, last + 1);
    for (int image = 0; image < images; image++) {
      Xyz line = positions.get(names.get(image)).minus(positions.get(plate.station()));
      double[] angles = Plate.direction(line);
      double h = angles[0];
      double d = angles[1];
      double[][] partials = {
        {-Math.sin(h) / Math.cos(d), -Math.cos(h) / Math.cos(d), 0},
        {-Math.cos(h) * Math.sin(d), Math.sin(h) * Math.sin(d), Math.cos(d)}
      };
      for (int i = 0; i < 2; i++) {
        int row = 2 * image + i;
        rows.setEntry(row, last, DIGITS.newDfp(Measure.wrap(angles[i] - plate.angles()[row])));
        for (int axis = 0; axis < 3; axis++) {
          Dfp partial = DIGITS.newDfp(partials[i][axis] / line.norm());
          rows.setEntry(row, 3 * image + axis, partial);
          rows.setEntry(row, 3 * images + axis, partial.negate());
        }
      }
    }
    FieldMatrix<Dfp> product = rows.transposeMultiply(weight.multiply(rows));
    int[] columns =
        IntStream.range(0, last)
            .map(i -> 3 * unknown.indexOf(names.get(i / 3)) + i % 3)
            .filter(i -> i >= 0)
            .toArray();
    for (int i = 0; i < columns.length; i++) {
      right.addToEntry(columns[i], 0, product.getEntry(i, last));
      for (int j = 0; j < columns.length; j++) {
        normals.addToEntry(columns[i], columns[j], product.getEntry(i, j));
      }
    }
    squares = squares.add(product.getEntry(last, last));
  }

  private static FieldMatrix<Dfp> inverse(Covariance covariance) {
    FieldMatrix<Dfp> matrix = zero(covariance.size(), covariance.size());
    for (int i = 0; i < covariance.size(); i++) {
      for (int j = 0; j < covariance.size(); j++) {
        matrix.setEntry(i, j, DIGITS.newDfp(new BigDecimal(covariance.get(i, j)).toPlainString()));
      }
    }
    return new FieldLUDecomposition<>(matrix).getSolver().getInverse();
  }

  private static FieldMatrix<Dfp> zero(int rows, int columns) {
    return MatrixUtils.createFieldMatrix(DIGITS, rows, columns);
  }
}
