package org.tiepoint.core.internal.combination;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.internal.problem.Bias;
import org.tiepoint.core.internal.problem.Link;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Unknowns;

/**
 * Tests each common point as a vector of three components. As gross errors hide one another, the
 * worst points are set aside in turn, and all up to the last significant one are suspects.
 */
public final class StationTests {
  static final String TABLE = "station-tests";
  static final String LEFT_OUT = "leaveOneOut";

  /** Where the other points fit worse than this allows, their sigmas are not trusted. */
  private static final double LEVEL = 0.001;

  private static final int MOST_SUSPECTS = 50;

  /** The search ends after so many points in a row that are not significant. */
  private static final int LOOK_AHEAD = 10;

  /** With invented weights of 1 m, a variance factor below this is the rounding of the input. */
  private static final double LEAST_VARIANCE = 1e-8;

  private final List<Bias> biases;
  private final Cofactors cofactors;
  private final Statistics statistics;
  private final boolean weighted;

  /**
   * Of one test, so that all of them together have the confidence of the global test (Bonferroni).
   */
  private final double level;

  private final Map<Integer, Gap> gaps = new HashMap<>();
  private final Map<Integer, List<DMatrixRMaj>> columns = new HashMap<>();
  private final List<List<Real>> couplings;

  /** The cofactor matrix Q of the adjustment. */
  public interface Cofactors extends Solution {
    /** {@link #covariance} with no solve, for functions whose unknowns lie in one clique. */
    Covariance nearby(List<Real> functions);

    /** Q times the gradient of each function. */
    List<double[]> responses(List<Real> functions);
  }

  /** Prepares the tests; the points are weighted unless their sigmas had to be invented. */
  public StationTests(
      List<Bias> biases, Cofactors cofactors, Statistics statistics, boolean weighted) {
    this.biases = biases;
    this.cofactors = cofactors;
    this.statistics = statistics;
    this.weighted = weighted;
    double confidence = statistics.globalTest().orElseThrow().confidence();
    level = (1 - confidence) / biases.size();
    couplings = biases.stream().map(Bias::coupling).toList();
    for (int i = 0; i < biases.size(); i++) {
      Bias bias = biases.get(i);
      Covariance absorbed =
          bias.isLocal()
              ? cofactors.nearby(couplings.get(i))
              : cofactors.covariance(couplings.get(i));
      gaps.put(i, Gap.of(bias.product(bias), absorbed, bias.gradient()));
    }
  }

  /** The table, with the worst point first. Suspects get a warning. */
  public Table run(Diagnostics diagnostics) {
    List<Integer> suspects = suspects();
    Snooping whole = start(gaps.keySet(), List.of());
    List<Finding> findings = new ArrayList<>();
    for (int point : suspects) {
      Snooping others = start(suspects, suspects.stream().filter(other -> other != point).toList());
      findings.add(new Finding(point, others.test(point), chance(others, point), true));
    }
    Snooping cleaned = start(gaps.keySet(), suspects);
    cleaned
        .remaining()
        .forEach(
            point ->
                findings.add(
                    new Finding(point, cleaned.test(point), chance(cleaned, point), false)));
    findings.sort(
        Comparator.comparing((Finding each) -> !each.suspect())
            .thenComparing(each -> -each.test().statistic()));
    findings.stream().filter(Finding::suspect).forEach(each -> warn(each, diagnostics));
    List<Table.Column> heading = new ArrayList<>(ParameterTables.columns("point", "network"));
    Stream.of("north", "east", "up").forEach(name -> heading.add(new Table.Column(name, "m")));
    heading.addAll(ParameterTables.columns("statistic", "freedom", "p", "suspect"));
    heading.add(new Table.Column(LEFT_OUT, "m"));
    return new Table(
        TABLE,
        "Common points: the target minus the prediction from the others, suspects set aside",
        heading,
        findings.stream().map(each -> row(each, whole)).toList());
  }

  private record Finding(int point, Gap.Test test, double chance, boolean suspect) {}

  private List<Integer> suspects() {
    Snooping search = start(gaps.keySet(), List.of());
    List<Integer> order = new ArrayList<>();
    int significant = 0;
    while (order.size() < Math.min(MOST_SUSPECTS, (biases.size() - 1) / 2)
        && order.size() < significant + LOOK_AHEAD) {
      Map<Integer, Double> statistic =
          search.remaining().stream()
              .collect(Collectors.toMap(point -> point, point -> search.test(point).statistic()));
      int worst = Collections.max(search.remaining(), Comparator.comparing(statistic::get));
      Gap.Test test = search.test(worst);
      if (test.freedom() == 0
          || weighted && Tails.chiSquare(test.statistic(), test.freedom()) > level) {
        break;
      }
      order.add(worst);
      significant = chance(search, worst) < level ? order.size() : significant;
      search.setAside(worst);
    }
    return order.subList(0, significant);
  }

  /**
   * By χ² where the other points bear the sigmas out; otherwise by F, with their variance factor.
   */
  private double chance(Snooping state, int point) {
    Gap.Test test = state.test(point);
    int freedom = state.freedom() - test.freedom();
    double rest = state.vtpv() - test.statistic();
    if (test.freedom() == 0 || freedom == 0) {
      return Double.NaN;
    }
    if (weighted && Tails.chiSquare(rest, freedom) > LEVEL) {
      return Tails.chiSquare(test.statistic(), test.freedom());
    }
    double variance = Math.max(LEAST_VARIANCE, rest / freedom);
    return Tails.fisher(test.statistic() / test.freedom() / variance, test.freedom(), freedom);
  }

  private Snooping start(Collection<Integer> points, List<Integer> aside) {
    Snooping snooping =
        new Snooping(
            points.stream().collect(Collectors.toMap(point -> point, gaps::get)),
            this::cross,
            statistics);
    aside.forEach(snooping::setAside);
    return snooping;
  }

  /** A block of M = C'C − C'A Q A'C. Each column of blocks costs three solves. */
  private DMatrixRMaj cross(int row, int column) {
    return columns.computeIfAbsent(column, this::column).get(row);
  }

  private List<DMatrixRMaj> column(int column) {
    List<double[]> responses = cofactors.responses(couplings.get(column));
    List<DMatrixRMaj> blocks = new ArrayList<>();
    for (int row = 0; row < biases.size(); row++) {
      DMatrixRMaj product = biases.get(row).product(biases.get(column));
      List<Real> coupling = couplings.get(row);
      blocks.add(
          Matrices.of(
              3,
              3,
              (i, j) -> product.get(i, j) - Unknowns.change(coupling.get(i), responses.get(j))));
    }
    return blocks;
  }

  private List<Object> row(Finding finding, Snooping whole) {
    Link link = biases.get(finding.point()).link();
    Gap.Test test = finding.test();
    List<Object> row =
        new ArrayList<>(List.of(link.source().name(), link.source().network().name()));
    link.target()
        .network()
        .space()
        .horizon(cofactors.of(link.target()).value())
        .forEach(axis -> row.add(axis.dot(test.misfit())));
    row.addAll(
        List.of(
            test.statistic(),
            test.freedom(),
            finding.chance(),
            finding.suspect(),
            whole.test(finding.point()).misfit().norm()));
    return row;
  }

  private void warn(Finding finding, Diagnostics diagnostics) {
    Link link = biases.get(finding.point()).link();
    double size = finding.test().misfit().norm();
    diagnostics.warning(
        link.source().source(),
        "point %s does not fit its twin at %s%s, and distorts the combination; correct it, or name it in the option exclude"
            .formatted(
                link.source(),
                link.target().source(),
                Double.isNaN(size) ? "" : String.format(Locale.ROOT, " by %.3f m", size)));
  }
}
