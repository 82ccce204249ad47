package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Unit;

/** What the extensions have asked to be in the result. */
public record Extras(
    List<Derived> derived,
    List<Function<Solution, Table>> tables,
    Map<String, String> conventions,
    List<Account> accounts) {
  /** What was eliminated before this adjustment. */
  public record Account(int observations, int unknowns, double vtpv) {}

  /** The sum of the accounts. */
  public Account eliminated() {
    return accounts.stream()
        .reduce(
            new Account(0, 0, 0),
            (a, b) ->
                new Account(
                    a.observations + b.observations, a.unknowns + b.unknowns, a.vtpv + b.vtpv));
  }

  /** A function of the unknowns that is listed with the parameters. */
  public record Derived(String name, Unit unit, Source source, Function<State, Real> function) {}

  Extras() {
    this(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
  }
}
