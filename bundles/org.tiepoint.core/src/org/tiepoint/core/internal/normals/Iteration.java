package org.tiepoint.core.internal.normals;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Words;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.ExactRow;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Step;
import org.tiepoint.core.internal.problem.Unknowns;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/** Gauss-Newton iteration. Where full steps fail, it starts again with damped ones. */
public final class Iteration {
  /** In sigmas: the last step may change no equation by more. */
  private static final double SETTLED = 1e-2;

  /**
   * In sigmas: a step that changes no equation by more is rounding, however far a weak point moves.
   */
  private static final double ROUNDING = 1e-5;

  /** In metres: how well an exact condition must be met. */
  private static final double MET = 1e-4;

  private static final int MOST_RISES = 3;
  private static final double SHORTEST_STEP = 1e-4;

  private final Problem problem;
  private final NormalEquations normals;
  private final Progress progress;
  private final double tolerance;
  private final int limit;
  private int count;
  private Step step;
  private double fraction;
  private Cluster.Change change;
  private List<Diagnostic> obstacles = List.of();

  /** Iterates on equations that are linearised, and whose normals are up to date. */
  public Iteration(Problem problem, NormalEquations normals, Options options, Progress progress) {
    this.problem = problem;
    this.normals = normals;
    this.progress = progress;
    tolerance = options.get("tolerance").as(Quantity.LENGTH);
    limit = options.get("maxIterations").integer();
    if (tolerance <= 0 || limit < 1) {
      throw options.get(limit < 1 ? "maxIterations" : "tolerance").fault("it must be above zero");
    }
  }

  /** Returns the last step, which the unknowns have taken; or explains why there is no solution. */
  public Step run(Diagnostics diagnostics) {
    Runnable toStart = problem.unknowns().checkpoint();
    if (!attempt(false)) {
      restart(toStart);
      if (!attempt(true)) {
        String moving = moving();
        obstacles.forEach(
            each -> diagnostics.warning(each.source(), "on the way, " + each.message()));
        restart(toStart);
        normals.datum().explainWeakness(diagnostics);
        throw failure(moving);
      }
    }
    checkExactRows();
    return step;
  }

  /** The number of steps of the attempt that converged. */
  public int count() {
    return count;
  }

  private void restart(Runnable toStart) {
    toStart.run();
    problem.restart();
    problem.linearise();
    normals.update(Cluster.Change.PATTERN);
  }

  private boolean attempt(boolean damped) {
    double cost = problem.cost();
    double lastEffect = Double.POSITIVE_INFINITY;
    int rises = 0;
    for (count = 1; count <= limit; count++) {
      progress.begin((damped ? "Damped iteration " : "Iteration ") + count);
      Step previous = step;
      step = problem.step(normals.corrections());
      fraction = damped && count > 1 ? secant(previous) : 1;
      double effect = step.largestEffect();
      boolean small = largestShift() < tolerance;
      // An effect that no longer shrinks, while no point moves, is the noise of the equations.
      if (small && (effect < SETTLED || effect < 1 && effect > lastEffect / 2)
          || effect < ROUNDING && count > 1) {
        problem.unknowns().move(step, 1);
        return true;
      }
      lastEffect = small ? effect : Double.POSITIVE_INFINITY;
      // Meeting exact conditions may rightly raise the cost, up to what the step predicts.
      double allowed = Math.max(cost, 2 * step.vtpv() - cost) * (1 + ROUNDING) + ROUNDING;
      cost = advance(damped ? allowed : Double.MAX_VALUE);
      rises += cost > allowed ? 1 : 0;
      if (!Double.isFinite(cost) || rises > MOST_RISES || !succeeds(() -> normals.update(change))) {
        return false;
      }
    }
    return false;
  }

  /**
   * The share of the step that would have ended the last one's swing. Near the solution the cost
   * changes too little to show a swing, but the steps do.
   */
  private double secant(Step previous) {
    int coordinates = 3 * problem.unknowns().points().size();
    double[] last = Arrays.copyOf(previous.shared(), coordinates);
    double kept = Matrices.dot(last, step.shared()) / Matrices.dot(last, last);
    return kept < 1 ? Math.min(1, fraction / (1 - kept)) : 1;
  }

  /** Takes as much of the step as keeps the cost within a bound; returns the cost, or infinity. */
  private double advance(double bound) {
    Runnable back = problem.unknowns().checkpoint();
    change = Cluster.Change.MISCLOSURES;
    for (; fraction > SHORTEST_STEP; fraction /= 2) {
      problem.unknowns().move(step, fraction);
      if (!succeeds(() -> change = Collections.max(List.of(change, problem.linearise())))) {
        change = Cluster.Change.PATTERN;
      } else if (problem.cost() <= bound) {
        return problem.cost();
      }
      back.run();
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean succeeds(Runnable action) {
    try {
      action.run();
      return true;
    } catch (InputException e) {
      obstacles = e.errors();
      return false;
    }
  }

  private double largestShift() {
    return problem.unknowns().points().stream().mapToDouble(this::shift).max().orElse(0);
  }

  private double shift(BoundStation point) {
    int first = 3 * point.index();
    return problem.unknowns().isDerived(point)
        ? Unknowns.displacement(problem.unknowns().of(point), step.shared()).norm()
        : new Xyz(step.shared()[first], step.shared()[first + 1], step.shared()[first + 2]).norm();
  }

  private String moving() {
    double largest = largestShift();
    List<String> names =
        problem.unknowns().points().stream()
            .filter(point -> shift(point) > largest / 3)
            .map(BoundStation::name)
            .toList();
    return names.isEmpty()
        ? ""
        : String.format(
            Locale.ROOT,
            ", and the last step moves %s by up to %.3g m",
            Words.named("point", names),
            largest);
  }

  private InputException failure(String moving) {
    Cluster worst = Collections.max(problem.clusters(), Comparator.comparingDouble(Cluster::cost));
    Block block = worst.blocks().get(0);
    return new InputException(
        block.source(),
        String.format(
            Locale.ROOT,
            "the iteration does not converge in %s, even with damped steps%s. What fits the start coordinates worst is"
                + " %s here, by %.0f sigmas; check its value, unit and points, and the start coordinates, or raise maxIterations",
            Words.count(limit, "step"),
            moving,
            block,
            Math.sqrt(worst.cost())));
  }

  /**
   * A condition that follows from others is left out of the solution, so it may contradict them.
   */
  private void checkExactRows() {
    Diagnostics contradictions = new Diagnostics();
    for (Cluster cluster : problem.clusters()) {
      for (ExactRow row : cluster.exact()) {
        if (Math.abs(row.misclosure() + row.dot(step.shared())) > MET) {
          contradictions.error(
              row.source(),
              cluster.blocks().get(0)
                  + " cannot be met exactly, together with all else that is fixed; give sigmas, or fix less");
        }
      }
    }
    contradictions.failOnErrors();
  }
}
