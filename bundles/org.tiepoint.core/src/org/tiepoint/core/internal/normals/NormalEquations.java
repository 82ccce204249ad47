package org.tiepoint.core.internal.normals;

import java.util.List;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.core.internal.datum.Datum;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.ExactRow;
import org.tiepoint.core.internal.problem.Problem;

/** The normal equations of a problem's current linearisation, on its datum. */
public final class NormalEquations {
  /** The most numbers that the springs' responses may cost in products with one another. */
  private static final double MOST_WORK = 4e9;

  private static final int LEAST_SPRINGS = 40;
  private static final int MOST_SPRINGS = 600;

  private final Problem problem;
  private final StiffenedNormals normals;
  private Datum datum;
  private Border border;

  public NormalEquations(Problem problem, Solver solver, Progress progress) {
    this.problem = problem;
    normals = new StiffenedNormals(problem, solver, progress);
  }

  /** Follows a new linearisation. Throws an {@link InputException} if it leaves anything free. */
  public void update(Cluster.Change change) {
    if (change == Cluster.Change.PATTERN) {
      normals.analyse();
    } else if (change == Cluster.Change.MISCLOSURES && border != null) {
      return;
    }
    border = null;
    normals.factor(Datum.anchors(problem));
    int[] springs = normals.springs();
    int most =
        (int)
            Math.max(
                LEAST_SPRINGS,
                Math.min(MOST_SPRINGS, Math.sqrt(MOST_WORK / Math.max(1, normals.size()))));
    List<double[]> responses = normals.responses(Math.min(most, springs.length));
    datum = new Datum(problem, normals, responses);
    if (springs.length > most) {
      int last = springs[springs.length - 1];
      throw new InputException(
          problem.unknowns().source(last),
          "%d unknowns, among them %s, are all but undetermined beside others that are held very tightly; fix those, in place of tiny sigmas"
              .formatted(springs.length, problem.unknowns().name(last)));
    }
    border = new Border(normals, responses, conditions());
  }

  public double[] corrections() {
    return border.corrections(conditions());
  }

  /** That of the last update that found one; null before. */
  public Datum datum() {
    return datum;
  }

  public Border border() {
    return border;
  }

  private List<ExactRow> conditions() {
    return Stream.concat(problem.exactRows().stream(), datum.rows().stream()).toList();
  }
}
