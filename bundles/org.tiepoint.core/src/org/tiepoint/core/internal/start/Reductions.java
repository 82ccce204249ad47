package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Splits what was observed along a line into its horizontal length and its rise. */
final class Reductions {
  /** The least slope of a sight from which a known rise gives a useful length. */
  private static final double STEEP = 0.05;

  private final Ground ground;
  private boolean rough;

  Reductions(Ground ground) {
    this.ground = ground;
  }

  /** From now on, a slope distance that cannot be reduced is taken as level. */
  void allowRough() {
    rough = true;
  }

  /** The horizontal length, or NaN. */
  double length(Line line) {
    if (!line.lengths.isEmpty()) {
      return Agreement.median(line.lengths);
    }
    if (line.slopes.isEmpty()) {
      return rough && !line.zeniths.isEmpty() ? fromRise(line) : Double.NaN;
    }
    Line.Raised slope = Line.middle(line.slopes);
    double length;
    if (line.zeniths.isEmpty()) {
      double rise = knownRise(line) + slope.liftFrom(line.start);
      length = Math.sqrt(slope.value() * slope.value() - rise * rise);
    } else {
      length =
          median(
              line,
              zenith -> {
                double range = range(zenith, slope);
                // Past the vertical of the target, the sight has climbed above the horizon's drop.
                double level = range * Math.sin(zenith.value());
                return level - 2 * ground.drop(1) * level * range * Math.cos(zenith.value());
              });
    }
    return Double.isNaN(length) && rough ? slope.value() : length;
  }

  /**
   * The height of the end above the start, or NaN.
   *
   * @param apart the horizontal distance between the two as they are placed, or NaN
   */
  double rise(Line line, double apart) {
    if (!line.rises.isEmpty()) {
      return Agreement.median(line.rises);
    }
    double length = line.lengths.isEmpty() ? apart : Agreement.median(line.lengths);
    return median(
        line,
        zenith -> {
          double sine = Math.sin(zenith.value());
          double fromLength = sine < STEEP ? Double.NaN : length / sine;
          double range =
              line.slopes.isEmpty() ? fromLength : range(zenith, Line.middle(line.slopes));
          double rise =
              range * Math.cos(zenith.value()) + ground.drop(range * sine) - zenith.lift();
          return line.sign(zenith.from()) * rise;
        });
  }

  private static double knownRise(Line line) {
    return line.rises.isEmpty()
        ? line.end.height - line.start.height
        : Agreement.median(line.rises);
  }

  private static double fromRise(Line line) {
    return median(
        line,
        zenith -> {
          double rise = line.sign(zenith.from()) * knownRise(line) + zenith.lift();
          double length = rise * Math.tan(zenith.value());
          return Math.abs(Math.cos(zenith.value())) > STEEP && length > 0 ? length : Double.NaN;
        });
  }

  /** The length of a zenith angle's sight, from a distance that may have had other heights. */
  private static double range(Line.Raised zenith, Line.Raised slope) {
    double offset = slope.liftFrom(zenith.from()) - zenith.lift();
    double across = offset * Math.sin(zenith.value());
    return Math.sqrt(slope.value() * slope.value() - across * across)
        - offset * Math.cos(zenith.value());
  }

  private static double median(Line line, ToDoubleFunction<Line.Raised> ofZenith) {
    List<Double> values = new ArrayList<>(line.zeniths.size());
    for (Line.Raised zenith : line.zeniths) {
      double value = ofZenith.applyAsDouble(zenith);
      if (Double.isFinite(value)) {
        values.add(value);
      }
    }
    return Agreement.median(values);
  }
}
