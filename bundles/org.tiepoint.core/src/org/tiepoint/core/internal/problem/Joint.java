package org.tiepoint.core.internal.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;

/** One combination as its model sees it. */
final class Joint implements Combination {
  private final Binding.Request request;
  private final Map<Survey, List<CommonPoint>> common = new HashMap<>();
  private final Links links;

  Joint(Binding.Request request, Links links) {
    this.request = request;
    this.links = links;
    Map<String, Value> aliases = aliases();
    request.sources().forEach(source -> common.put(source, match(source, aliases)));
  }

  @Override
  public Source source() {
    return request.source();
  }

  @Override
  public Options options() {
    return request.options();
  }

  @Override
  public List<Survey> sources() {
    return List.copyOf(request.sources());
  }

  @Override
  public BoundNetwork target() {
    return request.target();
  }

  @Override
  public List<CommonPoint> commonPoints(Survey source) {
    return common.get(source);
  }

  @Override
  public void transform(Survey source, Transformation transformation) {
    Set<Station> matched = new HashSet<>();
    for (CommonPoint pair : commonPoints(source)) {
      links.tie(
          (BoundStation) pair.source(), (BoundStation) pair.target(), transformation, source());
      matched.add(pair.source());
    }
    for (Station point : source.stations()) {
      if (!matched.contains(point)) {
        links.carry(new Image((BoundStation) point, target(), transformation));
      }
    }
  }

  /** The target's name for each source name that has another. */
  private Map<String, Value> aliases() {
    Map<String, Value> aliases = new HashMap<>();
    for (Value item : options().find("alias").map(Value::items).orElse(List.of())) {
      List<Value> names = item.split("=");
      if (names.size() != 2) {
        throw item.fault("write sourceName = targetName, not '" + item.written() + "'");
      }
      String name = names.get(0).text();
      if (request.sources().stream().allMatch(source -> source.station(name).isEmpty())) {
        request.sources().get(0).require(name, item.source());
      }
      if (aliases.put(name, names.get(1)) != null) {
        throw item.fault("point " + name + " has two aliases");
      }
    }
    return aliases;
  }

  private List<CommonPoint> match(BoundNetwork source, Map<String, Value> aliases) {
    Map<Station, CommonPoint> byTarget = new LinkedHashMap<>();
    for (Station point : source.stations()) {
      Value alias = aliases.get(point.name());
      Optional<Station> twin =
          alias == null
              ? target().station(point.name())
              : Optional.of(target().require(alias.text(), alias.source()));
      CommonPoint earlier =
          twin.isEmpty() ? null : byTarget.put(twin.get(), new CommonPoint(point, twin.get()));
      if (earlier != null) {
        throw new InputException(
            source(),
            "points %s and %s of network %s are both matched to %s; mend the aliases"
                .formatted(
                    earlier.source().name(), point.name(), source.name(), twin.get().name()));
      }
    }
    if (byTarget.isEmpty()) {
      throw new InputException(
          source(),
          "networks %s and %s have no point in common; use the same names, or alias = [sourceName = targetName]"
              .formatted(source.name(), target().name()));
    }
    return List.copyOf(byTarget.values());
  }
}
