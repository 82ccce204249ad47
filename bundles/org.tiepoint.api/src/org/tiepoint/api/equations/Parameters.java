package org.tiepoint.api.equations;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.result.Table;

/** The adjustment under construction: extensions get their unknowns here, and add to it. */
public interface Parameters {
  /**
   * The unknown of this name, made at the first call. Users can hold it or give it a prior, and
   * find it in the result.
   *
   * @param unit the symbol of the unit in which the user sees it
   * @param start its start value, in SI units or radians
   */
  Parameter parameter(String name, String unit, double start);

  /** Like {@link #parameter}, but held at this value unless the user gives another or a prior. */
  Parameter knownParameter(String name, String unit, double value);

  /**
   * Like {@link #parameter}, for an unknown that only a few equations share, such as the position
   * of a satellite. It is eliminated with those equations, and is in the result only on request.
   */
  Parameter privateParameter(String name, String unit, double start);

  /** Makes an observation that is not in the input, such as a prior; {@link #add} its equations. */
  Observation pseudoObservation(PseudoObservation description);

  /** Adds equations that belong to no observation of the input. */
  void add(Equations equations);

  /** The covariance of these observations' values, one after the other, with all error models. */
  Covariance covariance(List<Observation> observations);

  /**
   * Gives these observations another {@link #covariance}, and makes them independent of all others.
   * The extension should say so in a table or a warning.
   */
  void replaceCovariance(List<Observation> observations, Covariance covariance);

  /**
   * Counts observations and unknowns that were eliminated elsewhere, and the v'Pv that they left.
   */
  void account(int observations, int unknowns, double vtpv);

  /** Adds a function of the unknowns, with its sigma, to the parameters of the result. */
  void derive(String name, String unit, Function<State, Real> function);

  /** Adds a table to the result. */
  void report(Function<Solution, Table> table);

  /** States a convention that every output must name, such as the sense of the rotations. */
  void convention(String subject, String statement);

  /**
   * The one object of this class in this adjustment, in which an extension keeps what it shares.
   */
  <T> T shared(Class<T> type, Supplier<T> factory);

  /** Where warnings go. */
  Diagnostics diagnostics();
}
