package org.tiepoint.compare;

import org.tiepoint.api.InputException;
import org.tiepoint.geodesy.Xyz;

/**
 * The first stage of the fit that Reilly et al. (1973) took from Kumar (1972): the scale from the
 * lengths of all chords, and the rotations from their directions. The weighting is inferred from
 * the report's tables. Chords count as independent, so the sigmas come out far too small.
 */
final class KumarPriors {
  private static final int MOST_POINTS = 2000;
  private static final int SCALE = 6;

  private final Normals normals = new Normals();
  private double weights;
  private double meanScale;
  private double squares;
  private long chords;

  private KumarPriors() {}

  /** What the priors add to the normal equations. */
  static Normals of(Sample sample) {
    if (sample.size() > MOST_POINTS) {
      throw new InputException(
          sample.source(),
          "the two-stage fit uses every chord, and takes at most "
              + MOST_POINTS
              + " points; use the plain fit");
    }
    KumarPriors priors = new KumarPriors();
    for (int i = 0; i < sample.size(); i++) {
      for (int j = 0; j < i; j++) {
        Xyz chord = sample.position(j).minus(sample.position(i));
        if (chord.norm() > 0) {
          priors.add(
              chord,
              sample.difference(j).minus(sample.difference(i)),
              sample.variances(i).plus(sample.variances(j)));
        }
      }
    }
    return priors.finish();
  }

  private void add(Xyz chord, Xyz change, Xyz variances) {
    double square = chord.dot(chord);
    Xyz inverse = new Xyz(1 / variances.x(), 1 / variances.y(), 1 / variances.z());
    double weight = square * square / product(chord, variances).dot(chord);
    double offset = chord.dot(change) / square - meanScale;
    // West's update of a weighted mean and its sum of squares.
    squares += offset * offset * weight * weights / (weights + weight);
    weights += weight;
    meanScale += offset * weight / weights;
    chords++;

    // The weight matrix of the components across the chord is that of all three, with the change
    // in length eliminated.
    Xyz weighted = product(chord, inverse);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double across =
            (i == j ? inverse.get(i) : 0) - weighted.get(i) * weighted.get(j) / weighted.dot(chord);
        normals.add(rotations(chord, i), rotations(chord, j), change.get(j), across);
      }
    }
  }

  private Normals finish() {
    // Chords that all agree exactly have no scatter to scale their weight by.
    double weight = squares > 0 ? weights * (chords - 1) / squares : weights;
    normals.matrix().addToEntry(SCALE, SCALE, weight);
    normals.right().addToEntry(SCALE, weight * meanScale);
    return normals;
  }

  private static double[] rotations(Xyz chord, int axis) {
    double[] row = Similarity.row(chord, axis);
    row[axis] = 0;
    row[SCALE] = 0;
    return row;
  }

  private static Xyz product(Xyz one, Xyz other) {
    return new Xyz(one.x() * other.x(), one.y() * other.y(), one.z() * other.z());
  }
}
