package org.tiepoint.core.internal.problem;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.ErrorModel;
import org.tiepoint.geodesy.Quantity;

/**
 * The option {@code commonSigma}: one error, component by component, in all the coordinates of a
 * network that take the option from the same place. Thomson (1976), eq. 11-2.
 */
final class CommonErrors {
  private static final String OPTION = "commonSigma";

  /** The covariance is dense, and its factor costs the cube of this. */
  private static final int MOST_VALUES = 3000;

  private CommonErrors() {}

  /** Adds to the covariances, which must be complete. */
  static void add(List<BoundObservation> observations, ErrorModel errors, Assembly assembly) {
    observations.stream()
        .filter(each -> each.points().size() == 1 && each.options().find(OPTION).isPresent())
        .filter(
            each ->
                each.type().values().stream().allMatch(spec -> spec.residual() == Quantity.LENGTH))
        .collect(
            Collectors.groupingBy(
                each -> List.of(each.network(), each.options().get(OPTION)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(sharing -> assembly.diagnostics().attempt(() -> share(sharing, errors, assembly)));
  }

  private static void share(List<BoundObservation> sharing, ErrorModel errors, Assembly assembly) {
    BoundObservation first = sharing.get(0);
    Value option = first.options().get(OPTION);
    if (sharing.stream().anyMatch(each -> !each.type().equals(first.type()))) {
      throw option.fault(
          "the observations that share an error must be of one type; give it to each block or import");
    }
    // What is correlated with them already must stay so.
    Set<Observation> members = new LinkedHashSet<>(sharing);
    sharing.stream()
        .filter(BoundObservation::sharesCovariance)
        .map(BoundObservation::covarianceGroup)
        .distinct()
        .forEach(group -> members.addAll(group.members()));
    int size = first.size();
    int shared = sharing.size() * size;
    if (shared > MOST_VALUES) {
      throw option.fault(
          "%d values share this error, and the most is %d; a free shift of the combination absorbs it, so leave it out"
              .formatted(shared, MOST_VALUES));
    }
    Covariance common = errors.of(option, first);
    Covariance own = assembly.covariance(List.copyOf(members));
    assembly.replaceCovariance(
        List.copyOf(members),
        Covariance.of(
            own.size(),
            (i, j) ->
                own.get(i, j) + (i < shared && j < shared ? common.get(i % size, j % size) : 0)));
  }
}
