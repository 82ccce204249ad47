package org.tiepoint.geodesy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A reference frame, defined by fourteen parameters from another. Frames form a tree, so there is
 * one way between any two.
 *
 * @param parameters from the parent into this frame, at the reference epoch
 * @param rates of the parameters, in a year
 * @param plateFixed whether points keep their coordinates in it, so that their epoch does not
 *     matter
 */
public record Frame(
    String name,
    Optional<Frame> parent,
    Helmert parameters,
    Helmert rates,
    double referenceEpoch,
    boolean plateFixed) {
  /** The built-in frame of this name or alias, whatever its case. */
  public static Optional<Frame> named(String name) {
    return Optional.ofNullable(
        PublishedFrames.ALL.get(name.replace(" ", "").toUpperCase(Locale.ROOT)));
  }

  /** The names of the built-in frames. */
  public static List<String> builtIn() {
    return PublishedFrames.ALL.values().stream().map(Frame::name).distinct().toList();
  }

  /** Whether the way to another frame has rates, and so needs an epoch. */
  public boolean driftsFrom(Frame other) {
    return Stream.concat(apartFrom(other).stream(), other.apartFrom(this).stream())
        .anyMatch(step -> !step.rates.equals(Helmert.NONE));
  }

  /** Takes positions in this frame into another, at one epoch in years. */
  public UnaryOperator<Xyz> into(Frame other, double epoch) {
    List<Helmert> up = apartFrom(other).stream().map(step -> step.at(epoch)).toList();
    List<Helmert> down = other.apartFrom(this).stream().map(step -> step.at(epoch)).toList();
    return position -> {
      Xyz moved = position;
      for (Helmert step : up) {
        moved = step.undo(moved);
      }
      for (int i = down.size() - 1; i >= 0; i--) {
        moved = down.get(i).apply(moved);
      }
      return moved;
    };
  }

  private Helmert at(double epoch) {
    return rates.equals(Helmert.NONE)
        ? parameters
        : parameters.after(epoch - referenceEpoch, rates);
  }

  /** This frame and its ancestors, without those that it shares with the other. */
  private List<Frame> apartFrom(Frame other) {
    List<Frame> own = lineage();
    own.removeAll(other.lineage());
    return own;
  }

  private List<Frame> lineage() {
    List<Frame> line = new ArrayList<>(List.of(this));
    parent.ifPresent(frame -> line.addAll(frame.lineage()));
    return line;
  }
}
