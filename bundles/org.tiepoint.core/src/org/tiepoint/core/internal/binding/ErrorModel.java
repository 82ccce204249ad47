package org.tiepoint.core.internal.binding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;

/** Puts an observation's covariance together from the input, its sigma and its type's additions. */
public final class ErrorModel {
  private final ExtensionCalls calls;
  private final Map<String, List<Term>> parsed = new HashMap<>();

  /** A constant plus a part proportional to the length. They add linearly, as makers state them. */
  private record Term(Quantity quantity, double constant, double perLength) {}

  public ErrorModel(ExtensionCalls calls) {
    this.calls = calls;
  }

  /** Sets the covariance of an observation whose points are placed. */
  public void apply(BoundObservation observation) {
    Options options = observation.options();
    Optional<Covariance> given = observation.givenCovariance();
    Optional<Covariance> added = calls.ask(observation, type -> type.addedCovariance(observation));
    Covariance total =
        given.or(() -> options.find("sigma").map(sigma -> of(sigma, observation))).orElse(null);
    if (total == null && added.isEmpty()) {
      throw new InputException(
          observation.source(),
          observation + " has no sigma; give sigma = ..., a covariance or an instrument");
    }
    double scale = options.number("varianceScale", Quantity.NUMBER, 1);
    if (scale <= 0) {
      throw options.get("varianceScale").fault("it must be above zero");
    }
    if (total != null && scale != 1) {
      Covariance unscaled = total;
      total = Covariance.of(total.size(), (row, column) -> scale * unscaled.get(row, column));
    }
    if (given.isPresent() && observation.kind().instrumentSigma().isPresent()) {
      total = sum(total, of(observation.kind().instrumentSigma().get(), observation));
    }
    observation.setCovariance(added.isPresent() ? sum(total, added.get()) : total, scale);
  }

  private static Covariance sum(Covariance one, Covariance other) {
    return one == null
        ? other
        : Covariance.of(one.size(), (row, column) -> one.get(row, column) + other.get(row, column));
  }

  /** The variances that a sigma option gives to an observation's values. */
  public Covariance of(Value sigma, BoundObservation observation) {
    List<Term> terms =
        parsed.computeIfAbsent(
            sigma.written(), text -> sigma.items().stream().map(ErrorModel::term).toList());
    double[] sigmas = new double[observation.size()];
    for (int i = 0; i < sigmas.length; i++) {
      Term term = choose(terms, observation, i, sigma);
      sigmas[i] =
          term.constant()
              + (term.perLength() == 0 ? 0 : term.perLength() * length(observation, sigma));
    }
    return Covariance.ofSigmas(sigmas);
  }

  /** The item in the value's place, or else the one item of its kind: a total station has two. */
  private static Term choose(
      List<Term> terms, BoundObservation observation, int index, Value sigma) {
    ValueSpec spec = observation.type().values().get(index);
    List<Term> fitting =
        (terms.size() == observation.size() ? List.of(terms.get(index)) : terms)
            .stream().filter(term -> fits(term, spec.residual())).toList();
    if (fitting.size() != 1) {
      throw sigma.fault(
          "'%s' does not suit %s, which needs %s%s, with its unit"
              .formatted(
                  sigma.written(),
                  observation.type().id(),
                  spec.residual().phrase(),
                  observation.size() > 1
                      ? " or one for each of its " + observation.size() + " values"
                      : ""));
    }
    Term term = fitting.get(0);
    return spec.residual() == Quantity.RATIO ? new Term(Quantity.RATIO, term.perLength(), 0) : term;
  }

  private static boolean fits(Term term, Quantity wanted) {
    return term.quantity() == wanted
        || term.quantity() == Quantity.RATIO && wanted == Quantity.LENGTH
        || term.quantity() == Quantity.NUMBER && term.constant() == 0;
  }

  private static Term term(Value item) {
    Quantity quantity = Quantity.RATIO;
    double constant = 0;
    double perLength = 0;
    for (Value part : item.split("+")) {
      Measure measure = measure(part);
      if (measure.quantity() == Quantity.RATIO) {
        perLength += measure.value();
      } else if (quantity == Quantity.RATIO || quantity == measure.quantity()) {
        quantity = measure.quantity();
        constant += measure.value();
      } else {
        throw item.fault("cannot add " + measure.quantity().phrase() + " to " + quantity.phrase());
      }
    }
    if (perLength != 0 && quantity != Quantity.RATIO && quantity != Quantity.LENGTH) {
      throw item.fault("cannot add a ratio to " + quantity.phrase());
    }
    return new Term(quantity, constant, perLength);
  }

  private static Measure measure(Value part) {
    try {
      Measure measure = Measure.parse(part.written());
      if (measure.value() < 0) {
        throw part.fault("it cannot be negative");
      }
      return measure;
    } catch (NumberFormatException e) {
      throw new InputException(part.source(), part.option() + ": " + e.getMessage(), e);
    }
  }

  /** The distance between its first two points; for a range to elsewhere, its own value. */
  private static double length(BoundObservation observation, Value sigma) {
    List<Station> points = observation.points();
    if (points.size() > 1) {
      return points.get(1).start().minus(points.get(0).start()).norm();
    }
    if (observation.size() > 1) {
      throw sigma.fault(observation.type().id() + " has no length for a part in ppm");
    }
    return Math.abs(observation.value(0));
  }
}
