package org.tiepoint.dsl.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.dsl.syntax.Lexeme;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/** The values of an observation, with their units. */
final class Numbers {
  private static final String UNMEASURED = "?";
  private static final Pattern BARE = Pattern.compile("[-+−]?[.\\d]++(?:[eE][-+−]?\\d++)?|\\?");
  private static final Pattern TIGHT_COMMA = Pattern.compile("(?<!\\S)\\S*?\\d,\\d\\S*+");
  private static final Pattern DEGREES = Pattern.compile("[^°ºd]*\\d ?[°ºd](?:[ .\\d]++['′’m])?");
  private static final Pattern MINUTES_OR_SECONDS =
      Pattern.compile("[.\\d]++(?:['′’\"″”].*|m\\d.*|[ms][NSEW]?)");

  private Numbers() {}

  /** In SI units and radians; NaN for a value that is not measured yet. */
  static double[] values(String text, Declaration type, Source place) {
    Matcher comma = TIGHT_COMMA.matcher(text);
    if (comma.find()) {
      throw new InputException(
          place,
          Lexeme.cite(comma.group())
              + " has a comma in it; write a decimal point, and put spaces between values");
    }
    List<ValueSpec> specs = type.values();
    List<String> written = split(text);
    if (written.equals(List.of(UNMEASURED))) {
      written = Collections.nCopies(specs.size(), UNMEASURED);
    }
    if (written.size() != specs.size()) {
      throw wrongCount(written, type, place);
    }
    double[] values = new double[specs.size()];
    String unit = "";
    for (int i = values.length - 1; i >= 0; i--) {
      String value = written.get(i);
      Quantity quantity = specs.get(i).quantity();
      Matcher number = BARE.matcher(value);
      if (number.matches()) {
        value +=
            Unit.find(unit).filter(shared -> shared.quantity() == quantity).isPresent()
                ? " " + unit
                : "";
      } else {
        unit = number.lookingAt() ? value.substring(number.end()).strip() : "";
      }
      boolean unmeasured = value.startsWith(UNMEASURED);
      Value named =
          new Value(specs.get(i).name(), unmeasured ? "0" + value.substring(1) : value, place);
      double read = named.as(quantity);
      checkHemisphere(named);
      values[i] = unmeasured ? Double.NaN : read;
    }
    return values;
  }

  /** Refuses a latitude that ends in E or W, and a longitude that ends in N or S. */
  static void checkHemisphere(Value angle) {
    char last = angle.written().charAt(angle.written().length() - 1);
    if (angle.option().startsWith("lat") && (last == 'E' || last == 'W')
        || angle.option().startsWith("lon") && (last == 'N' || last == 'S')) {
      throw angle.fault(
          Lexeme.cite(angle.written())
              + " has the wrong kind of hemisphere; are lat and lon exchanged?");
    }
  }

  /** A number begins a value, unless it goes on with the minutes or seconds of an angle. */
  private static List<String> split(String text) {
    List<String> values = new ArrayList<>();
    for (String word : text.split("[ ,]+")) {
      int last = values.size() - 1;
      boolean begins = "0123456789+-−.?".indexOf(word.charAt(0)) >= 0;
      if (last < 0
          || begins
              && !(DEGREES.matcher(values.get(last)).matches()
                  && MINUTES_OR_SECONDS.matcher(word).matches())) {
        values.add(word);
      } else {
        values.set(last, values.get(last) + " " + word);
      }
    }
    return values;
  }

  private static InputException wrongCount(List<String> written, Declaration type, Source place) {
    List<ValueSpec> specs = type.values();
    String advice = "";
    if (written.size() > specs.size()) {
      advice =
          specs.stream().anyMatch(spec -> spec.quantity() == Quantity.ANGLE)
              ? "; an angle is written like 39°13'26.7\", and an option NAME = VALUE"
              : "; a number has no spaces in it, and an option is written NAME = VALUE";
    }
    return new InputException(
        place,
        "%s takes %s (%s), and has %d here%s"
            .formatted(
                type.id(),
                Words.count(specs.size(), "value"),
                specs.stream().map(ValueSpec::name).collect(Collectors.joining(", ")),
                written.size(),
                advice));
  }
}
