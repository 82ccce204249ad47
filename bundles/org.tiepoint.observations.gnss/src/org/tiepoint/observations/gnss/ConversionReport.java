package org.tiepoint.observations.gnss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/** Lists the converted vectors of one adjustment, with the bias that their attachment causes. */
final class ConversionReport {
  /** In metres: a larger bias gets a warning. */
  private static final double HARMLESS = 5e-4;

  private static final Unit MM = Unit.of("mm");

  private final Parameters parameters;
  private final Map<Conversion, List<ConvertedVector>> vectors = new EnumMap<>(Conversion.class);

  ConversionReport(Parameters parameters) {
    this.parameters = parameters;
  }

  void add(ConvertedVector vector) {
    if (!vectors.containsKey(vector.conversion)) {
      vectors.put(vector.conversion, new ArrayList<>());
      parameters.report(solution -> table(vector.conversion, solution));
    }
    vectors.get(vector.conversion).add(vector);
  }

  private Table table(Conversion conversion, Solution solution) {
    List<Table.Column> columns =
        new ArrayList<>(List.of(new Table.Column("from", ""), new Table.Column("to", "")));
    columns.addAll(conversion.columns);
    columns.add(new Table.Column("attachmentError", "m"));
    Stream.of("bias", "biasPerMetreNorth", "biasPerMetreEast", "biasPerMetreUp")
        .forEach(name -> columns.add(new Table.Column(name, MM.symbol())));
    List<ConvertedVector> converted = vectors.get(conversion);
    warn(converted, solution);
    return new Table(
        conversion.id + "Vectors",
        "Vectors as "
            + conversion.plural
            + ", and the bias from an error in where they are attached",
        columns,
        converted.stream().map(vector -> row(vector, solution)).toList());
  }

  private static List<Object> row(ConvertedVector vector, Solution solution) {
    List<Object> row = new ArrayList<>();
    vector.observation.points().forEach(point -> row.add(point.name()));
    Xyz quantities = vector.quantities(solution);
    for (int i = 0; i < 3; i++) {
      row.add(Unit.of(vector.conversion.columns.get(i).unit()).fromSi(quantities.get(i)));
    }
    row.add(vector.attachmentError(solution));
    row.add(MM.fromSi(vector.bias(solution)));
    vector.biasPerMetre(solution).forEach(bias -> row.add(MM.fromSi(bias)));
    return row;
  }

  private void warn(List<ConvertedVector> converted, Solution solution) {
    ConvertedVector worst =
        Collections.max(converted, Comparator.comparingDouble(each -> each.bias(solution)));
    if (worst.bias(solution) > HARMLESS) {
      parameters
          .diagnostics()
          .warning(
              worst.observation.source(),
              String.format(
                  Locale.ROOT,
                  "vectors are biased by up to %.1f mm, since this one was converted %.3f m from the adjusted position of %s; set conversion = renewed",
                  MM.fromSi(worst.bias(solution)),
                  worst.attachmentError(solution),
                  worst.observation.point("from").name()));
    }
  }
}
