package org.tiepoint.dsl.reading;

import java.util.List;
import java.util.Locale;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.dsl.syntax.Scope;
import org.tiepoint.dsl.tie.ConstraintStatement;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.Network;

/** The statements {@code fix}, {@code weight} and {@code inner}. */
final class Constraints {
  private static final List<String> COMPONENTS = List.of("x", "y", "z", "north", "east", "up");
  private static final List<String> MOTIONS = List.of("translation", "rotation", "scale");

  private Constraints() {}

  static Scope scope(Network network) {
    return (statement, place) -> {
      if (!(statement instanceof ConstraintStatement constraint)) {
        throw new InputException(
            place, "the braces of constraints hold only fix, weight and inner");
      }
      add(constraint, place, network);
      return Scope.IGNORED;
    };
  }

  static void add(ConstraintStatement statement, Source place, Network network) {
    List<String> points =
        statement.getPoints() == null ? List.of() : statement.getPoints().getNames();
    int in = points.indexOf("in");
    if (in > 0 && in + 1 < points.size() && COMPONENTS.contains(points.get(in + 1))) {
      throw new InputException(
          place,
          "components go in brackets: in ["
              + String.join(", ", points.subList(in + 1, points.size()))
              + "]");
    }
    List<String> components =
        statement.getComponents() == null ? List.of() : statement.getComponents().getNames();
    check("component", components, COMPONENTS, place);
    check("motion", statement.getMotions(), MOTIONS, place);
    Constraint constraint =
        Elements.constraint(
            network,
            place,
            ConstraintKind.valueOf(statement.getKind().toUpperCase(Locale.ROOT)),
            Settings.names(points, place),
            components);
    constraint.getMotions().addAll(statement.getMotions());
    Settings.add(constraint, Settings.of(statement.getOptions(), place));
  }

  private static void check(String what, List<String> names, List<String> known, Source place) {
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(place, Words.unknown(what, name, known));
      }
    }
  }
}
