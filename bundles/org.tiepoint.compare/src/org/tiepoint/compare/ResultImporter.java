package org.tiepoint.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/**
 * Reads a stored result as a set of observed coordinates. What was fixed there has no variance
 * here.
 */
public final class ResultImporter implements Importer {
  @Override
  public Match recognise(Input input) {
    return input.head().matches("(?s)\\s*\\{\\s*\"format\".*") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    StoredResult stored = StoredResult.read(input);
    List<Epoch.Site> all = stored.epoch().points();
    List<String> names = all.stream().map(Epoch.Site::network).distinct().toList();
    String chosen =
        context
            .options()
            .find("resultNetwork")
            .map(Value::text)
            .orElse(names.size() == 1 ? names.get(0) : "");
    if (!names.contains(chosen)) {
      throw new InputException(
          input.at(1),
          "choose one of the result's networks with resultNetwork = NAME: " + Words.list(names));
    }
    Network network = context.network();
    Source place = input.at(1);
    Optional.ofNullable(stored.spaces().get(chosen))
        .ifPresent(space -> Elements.suggestSpace(context.project(), network, place, space));
    Group group = Elements.group(network, place);
    Elements.set(group, "singular", "true");
    List<Integer> rows = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).network().equals(chosen)) {
        int first = 3 * i;
        add(all.get(i), network, group, stored.epoch().joint().isEmpty())
            .forEach(axis -> rows.add(first + axis));
      }
    }
    if (stored.epoch().joint().isPresent()) {
      group.setCovariance(
          Covariance.of(rows.size(), (i, j) -> stored.epoch().covariance(rows.get(i), rows.get(j)))
              .toTriangle());
    } else {
      context
          .diagnostics()
          .warning(
              place,
              "the result lacks the covariances between its points, which count as zero; write it with --set fullCovariance=all");
    }
  }

  /** Returns the axes that the point has. */
  private static IntStream add(Epoch.Site site, Network network, Group group, boolean alone) {
    Source place = Source.of(group);
    double[] position = site.position().toArray();
    Elements.point(network, place, site.id(), CoordinateForm.CARTESIAN, position).setImplied(true);
    int[] axes = IntStream.range(0, 3).filter(axis -> !Double.isNaN(position[axis])).toArray();
    for (int[] part :
        axes.length == 3
            ? List.of(axes)
            : IntStream.of(axes).mapToObj(axis -> new int[] {axis}).toList()) {
      Measurement measurement =
          Elements.measurement(
              network,
              place,
              part.length == 3 ? "coordinates" : "xyz".charAt(part[0]) + "Coordinate",
              List.of(site.id()),
              IntStream.of(part).mapToDouble(axis -> position[axis]).toArray());
      measurement.setGroup(group);
      measurement.setCovariance(alone ? site.covariance().select(part).toTriangle() : null);
    }
    return IntStream.of(axes);
  }
}
