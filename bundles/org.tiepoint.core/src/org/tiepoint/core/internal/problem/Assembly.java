package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.PseudoObservation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.ExtensionCalls;
import org.tiepoint.geodesy.Unit;

/** Collects the unknowns and equations that the extensions contribute. */
final class Assembly implements Parameters {
  private final Unknowns unknowns;
  private final Diagnostics diagnostics;
  private final Extras extras = new Extras();
  private final List<BoundObservation> observations = new ArrayList<>();
  private final List<Contribution> contributions = new ArrayList<>();
  private final Map<Class<?>, Object> sharedObjects = new HashMap<>();
  private final Map<Observation, InputException> refused = new HashMap<>();
  private Declaration author;
  private Source place;
  private boolean trial;

  Assembly(Unknowns unknowns, Diagnostics diagnostics) {
    this.unknowns = unknowns;
    this.diagnostics = diagnostics;
  }

  /** One for predicting values, which comes before their covariances: it gives unit ones. */
  static Assembly forTrial(Unknowns unknowns) {
    Assembly assembly = new Assembly(unknowns, new Diagnostics());
    assembly.trial = true;
    return assembly;
  }

  /** Says who contributes from now on, and for which statement. */
  void speakFor(Declaration extension, Source statement) {
    author = extension;
    place = statement;
  }

  /** Says that the core itself contributes from now on, under this name. */
  void speakFor(String name, Source statement) {
    speakFor(declaration(name, "org.tiepoint.core", List.of()), statement);
  }

  void register(BoundObservation observation) {
    observation.setIndex(observations.size());
    observations.add(observation);
  }

  /** Keeps the reason why an observation has no value or no covariance. */
  void refuse(Observation observation, InputException reason) {
    refused.put(observation, reason);
  }

  void requireSound(Observation observation) {
    if (refused.containsKey(observation)) {
      throw refused.get(observation);
    }
  }

  Unknowns unknowns() {
    return unknowns;
  }

  Extras extras() {
    return extras;
  }

  List<BoundObservation> observations() {
    return observations;
  }

  List<Contribution> contributions() {
    return contributions;
  }

  @Override
  public Parameter parameter(String name, String unit, double start) {
    return unknowns.declare(name, Unit.of(unit), start, false, place);
  }

  @Override
  public Parameter knownParameter(String name, String unit, double value) {
    Unknown unknown = unknowns.declare(name, Unit.of(unit), value, false, place);
    unknown.presume();
    return unknown;
  }

  @Override
  public Parameter privateParameter(String name, String unit, double start) {
    return unknowns.declare(name, Unit.of(unit), start, true, place);
  }

  @Override
  public Observation pseudoObservation(PseudoObservation description) {
    Declaration type = declaration(description.type(), author.bundle(), description.specs());
    double[] values = description.values().stream().mapToDouble(Double::doubleValue).toArray();
    if (values.length != type.values().size() || values.length != description.covariance().size()) {
      throw new IllegalArgumentException(
          "the values, specs and covariance of " + type.id() + " differ in number");
    }
    BoundObservation.Kind kind =
        new BoundObservation.Kind(
            type, description.network(), description.network().options(), Optional.empty());
    BoundObservation observation =
        new BoundObservation(
            kind, description.source(), description.points(), values, description.covariance());
    register(observation);
    return observation;
  }

  @Override
  public void add(Equations equations) {
    if (equations != Equations.NONE) {
      List<Observation> own = equations.observations();
      contributions.add(
          new Contribution(equations, author, own.isEmpty() ? place : own.get(0).source()));
    }
  }

  @Override
  public Covariance covariance(List<Observation> members) {
    if (trial) {
      return Covariance.ofSigmas(
          members.stream()
              .flatMap(each -> each.type().values().stream())
              .mapToDouble(value -> 1)
              .toArray());
    }
    List<BoundObservation> owners = new ArrayList<>();
    List<Integer> rows = new ArrayList<>();
    for (BoundObservation member : bound(members)) {
      for (int row = 0; row < member.size(); row++) {
        owners.add(member);
        rows.add(row);
      }
    }
    return Covariance.of(
        rows.size(), (i, j) -> owners.get(i).covariance(rows.get(i), owners.get(j), rows.get(j)));
  }

  @Override
  public void replaceCovariance(List<Observation> members, Covariance covariance) {
    BoundObservation.replaceCovariance(bound(members), covariance);
  }

  @Override
  public void account(int values, int eliminated, double vtpv) {
    extras.accounts().add(new Extras.Account(values, eliminated, vtpv));
  }

  @Override
  public void derive(String name, String unit, Function<State, Real> function) {
    extras.derived().add(new Extras.Derived(name, Unit.of(unit), place, guarded(function)));
  }

  @Override
  public void report(Function<Solution, Table> table) {
    extras.tables().add(guarded(table));
  }

  @Override
  public void convention(String subject, String statement) {
    extras
        .conventions()
        .merge(
            subject,
            statement,
            (earlier, later) -> earlier.contains(later) ? earlier : earlier + "; " + later);
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> factory) {
    // Not computeIfAbsent: a factory may ask for another shared object.
    if (!sharedObjects.containsKey(type)) {
      sharedObjects.put(type, factory.get());
    }
    return type.cast(sharedObjects.get(type));
  }

  @Override
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  private <A, B> Function<A, B> guarded(Function<A, B> function) {
    Declaration extension = author;
    Source statement = place;
    return argument -> ExtensionCalls.guarded(extension, statement, () -> function.apply(argument));
  }

  private List<BoundObservation> bound(List<Observation> members) {
    members.forEach(this::requireSound);
    return members.stream().map(BoundObservation.class::cast).toList();
  }

  private static Declaration declaration(String id, String bundle, List<ValueSpec> values) {
    return new Declaration(id, bundle, "", List.of(), List.of(), values, List.of(), Map.of());
  }
}
