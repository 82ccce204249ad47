package org.tiepoint.core.internal.start;

import java.util.List;
import java.util.Locale;
import org.tiepoint.api.Words;

/** Says why a point could not be placed. */
final class Reasons {
  private Reasons() {}

  static String of(Node node, Growth growth) {
    if (node.lines.isEmpty()) {
      return "no observation ties it to another point";
    }
    if (growth.frame.has(node)) {
      return ofHeight(node);
    }
    if (node.lines.stream().noneMatch(Line::bearsOnPlan)) {
      return node.hasHeight() ? "it has only height differences" : ofHeight(node);
    }
    Fix fix = growth.fix(node);
    List<Locus> loci = fix.loci();
    if (loci.isEmpty()) {
      return ofNeighbours(node, growth.frame);
    }
    if (loci.size() == 1) {
      return "it has only one " + loci.get(0).kind() + ", " + loci.get(0).origin();
    }
    String observed =
        Words.list(
            loci.stream().map(locus -> "the " + locus.kind() + " " + locus.origin()).toList());
    if (fix.grade() == Fix.Grade.AMBIGUOUS) {
      double apart = growth.frame.ground.step(fix.feet().get(0), fix.feet().get(1)).length();
      return String.format(
          Locale.ROOT,
          "%s fit two places, %.2f m apart, and no other observation decides",
          observed,
          apart);
    }
    if (fix.contradictions() > 0) {
      return observed + " do not meet";
    }
    return loci.stream().allMatch(Arc.class::isInstance)
        ? "it lies on the danger circle of its resection"
        : observed + " run along one line";
  }

  private static String ofNeighbours(Node node, Frame frame) {
    List<Node> neighbours =
        node.lines.stream().filter(Line::bearsOnPlan).map(line -> line.other(node)).toList();
    List<String> placed = neighbours.stream().filter(frame::has).map(Node::name).toList();
    return placed.isEmpty()
        ? "it is tied only to "
            + Words.list(neighbours.stream().map(Node::name).toList())
            + ", which cannot be placed either"
        : "it has neither a distance nor an oriented direction from " + Words.list(placed);
  }

  private static String ofHeight(Node node) {
    List<Line> lines = node.lines.stream().filter(Line::bearsOnHeight).toList();
    if (lines.isEmpty()) {
      return "no height difference, zenith angle or vector leads to it";
    }
    String neighbours = Words.list(lines.stream().map(line -> line.other(node).name()).toList());
    return lines.stream().anyMatch(Line::hasRise)
        ? "no height can be carried to it from " + neighbours
        : "its slope distances from "
            + neighbours
            + " do not tell whether it lies above or below (in a plane, use horizontal distances)";
  }
}
