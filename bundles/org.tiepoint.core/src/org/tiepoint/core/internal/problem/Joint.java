package org.tiepoint.core.internal.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.result.TransformationResult;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;

/** One combination as its model sees it. */
final class Joint implements Combination {
  private final Binding.Request request;
  private final Map<Survey, List<CommonPoint>> common = new HashMap<>();
  private final Links links;

  private final List<Binding.Request> all;
  private final Set<String> excluded;

  /** The first image of each name that the target lacks. */
  private final Map<String, Image> carried = new HashMap<>();

  Joint(Binding.Request request, List<Binding.Request> all, Links links) {
    this.all = all;
    this.request = request;
    this.links = links;
    excluded = excluded();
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
  public String prefix(Survey owner) {
    if (owner == target()) {
      return all.size() == 1 ? "" : request.sources().get(0).name() + "-" + owner.name() + ".";
    }
    if (all.size() == 1 && request.sources().size() == 1) {
      return "";
    }
    boolean once = all.stream().filter(each -> each.sources().contains(owner)).count() == 1;
    return owner.name() + (once ? "" : "-" + target().name()) + ".";
  }

  @Override
  public List<CommonPoint> commonPoints(Survey source) {
    return common.get(source);
  }

  @Override
  public void transform(Survey source, Transformation transformation) {
    for (CommonPoint pair : commonPoints(source)) {
      links.tie(
          (BoundStation) pair.source(), (BoundStation) pair.target(), transformation, source());
    }
    carry(source, transformation);
  }

  @Override
  public void carry(Survey source, Transformation transformation) {
    links
        .transformations()
        .add(
            new TransformationResult(
                request.model().id(), source, target(), commonPoints(source), transformation));
    Set<Station> matched =
        commonPoints(source).stream().map(CommonPoint::source).collect(Collectors.toSet());
    for (Station point : source.stations()) {
      if (!matched.contains(point)) {
        carry(new Image((BoundStation) point, target(), transformation));
      }
    }
  }

  /** A mark that several sources have, and the target has not, joins those sources. */
  private void carry(Image image) {
    BoundStation point = image.original();
    Image earlier =
        excluded.contains(point.name()) ? null : carried.putIfAbsent(point.name(), image);
    if (earlier == null) {
      links.carry(image);
    } else {
      links.tie(
          point,
          earlier.original(),
          (station, position, state) ->
              Link.invert(
                  earlier.transformation(),
                  earlier.original(),
                  image.transformation().apply(station, position, state),
                  state),
          source());
    }
  }

  private Set<String> excluded() {
    Set<String> names = new HashSet<>();
    for (Value item : options().find("exclude").map(Value::items).orElse(List.of())) {
      names.add(sourceName(item));
    }
    return names;
  }

  /** The name of a point that some source has. */
  private String sourceName(Value item) {
    if (request.sources().stream().allMatch(source -> source.station(item.text()).isEmpty())) {
      request.sources().get(0).require(item.text(), item.source());
    }
    return item.text();
  }

  /** The target's name for each source name that has another. */
  private Map<String, Value> aliases() {
    Map<String, Value> aliases = new HashMap<>();
    for (Value item : options().find("alias").map(Value::items).orElse(List.of())) {
      List<Value> names = item.split("=");
      if (names.size() != 2) {
        throw item.fault("write sourceName = targetName, not '" + item.written() + "'");
      }
      String name = sourceName(names.get(0));
      if (aliases.put(name, names.get(1)) != null) {
        throw item.fault("point " + name + " has two aliases");
      }
    }
    return aliases;
  }

  private List<CommonPoint> match(BoundNetwork source, Map<String, Value> aliases) {
    Map<Station, CommonPoint> byTarget = new LinkedHashMap<>();
    for (Station point : source.stations()) {
      if (excluded.contains(point.name())) {
        continue;
      }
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
