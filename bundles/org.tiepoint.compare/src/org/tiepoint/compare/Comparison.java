package org.tiepoint.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Quantity;

/**
 * How a second solution differs from a first. Every difference is second minus first, and every
 * sigma is a priori and takes the solutions as independent.
 *
 * @param similarity empty if the common points do not determine it
 */
public record Comparison(
    CommonPoints common,
    Request request,
    Optional<Similarity> similarity,
    List<Chord> chords,
    CovarianceOrdering ordering) {
  /** The most points whose chords are all listed unasked. */
  private static final int MOST_POINTS = 100;

  /** The small-angle model is out by about a millimetre in a hundred kilometres here. */
  private static final double LARGE_ARCSEC = 30;

  /**
   * What to compute.
   *
   * @param twoStage Kumar's fit of the similarity in place of the plain one
   * @param chordEnds the points between which chords are wanted; empty for all
   */
  public record Request(boolean twoStage, List<String> chordEnds) {}

  /** Throws an {@link InputException} if the solutions cannot be compared. */
  public static Comparison of(Epoch first, Epoch second, Request request, Diagnostics diagnostics) {
    CommonPoints common = CommonPoints.of(first, second, diagnostics);
    Optional<Similarity> similarity = Similarity.fit(common, request.twoStage());
    if (similarity.isEmpty()) {
      diagnostics.warning(
          second.source(),
          "no similarity is fitted: the common points are too few, or lie on one line");
    } else if (similarity.get().terms().stream().anyMatch(Comparison::isLargeRotation)) {
      diagnostics.warning(
          second.source(),
          "a rotation is too large for the small-angle model of the similarity, whose parameters are therefore inexact; use combine");
    }
    return new Comparison(
        common,
        request,
        similarity,
        chords(common, request.chordEnds(), diagnostics),
        CovarianceOrdering.of(common));
  }

  private static boolean isLargeRotation(Similarity.Term term) {
    return term.unit().quantity() == Quantity.ANGLE && Math.abs(term.value()) > LARGE_ARCSEC;
  }

  private static List<Chord> chords(
      CommonPoints common, List<String> wanted, Diagnostics diagnostics) {
    List<String> names = common.pairs().stream().map(CommonPoints.Pair::name).toList();
    if (wanted.isEmpty() && names.size() > MOST_POINTS) {
      diagnostics.warning(
          Source.NONE,
          "no chords are listed for over "
              + MOST_POINTS
              + " points; name their ends with --chords");
      return List.of();
    }
    for (String name : wanted) {
      if (!names.contains(name)) {
        diagnostics.error(Source.NONE, "chords: " + Words.unknown("common point", name, names));
      }
    }
    diagnostics.failOnErrors();
    int[] ends =
        (wanted.isEmpty() ? names : wanted).stream().distinct().mapToInt(names::indexOf).toArray();
    List<Chord> chords = new ArrayList<>();
    for (int i = 0; i < ends.length; i++) {
      for (int j = i + 1; j < ends.length; j++) {
        Chord.of(common, ends[i], ends[j]).ifPresent(chords::add);
      }
    }
    return List.copyOf(chords);
  }

  /** The findings, for any output to show. */
  public List<Table> tables() {
    return ComparisonTables.of(this);
  }

  /** By subject, what every output must state. */
  public Map<String, String> conventions() {
    Map<String, String> conventions = new LinkedHashMap<>();
    conventions.put("differences", "second minus first");
    conventions.put(
        "sigmas",
        "a priori, for independent solutions; "
            + (common.hasJointCovariances() ? "with" : "without all")
            + " the covariances between points");
    conventions.put("rotations", "coordinate frame, from the first solution to the second");
    conventions.put(
        "fit",
        request.twoStage()
            ? "Kumar's two stages, which understate the sigmas of scale and rotations"
            : "plain");
    return conventions;
  }
}
