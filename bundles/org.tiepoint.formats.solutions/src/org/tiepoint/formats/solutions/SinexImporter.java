package org.tiepoint.formats.solutions;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/**
 * Reads a SINEX solution as one correlated set of coordinates and velocities; or, if that has no
 * datum, as normal equations.
 */
public final class SinexImporter implements Importer {
  @Override
  public Match recognise(Input input) {
    return input.head().startsWith("%=SNX") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    Sinex file = SinexReader.read(input);
    List<Sinex.Site> sites = file.sites();
    if (sites.isEmpty()) {
      throw new InputException(input.at(1), "the file has no station coordinates");
    }
    List<Estimate> all = file.parameters;
    Elements.suggest(
        context.project(),
        context.network(),
        input.at(1),
        "epoch",
        epoch(all.get(sites.get(0).position()[0])));
    if (file.hasEstimate() && !context.options().flag("removeConstraints")) {
      if (!file.hasCovariance()) {
        context
            .diagnostics()
            .warning(input.at(1), "the file has no matrix, so its sigmas count as uncorrelated");
      }
      Covariance covariance = file.covariance();
      observe(
          file,
          i -> all.get(i).value() * all.get(i).unit(),
          (i, j) -> covariance.get(i, j) * all.get(i).unit() * all.get(j).unit(),
          context);
      return;
    }
    NormalSet set = file.unconstrained(context.network().getName());
    if (Root.of(set, input.at(1)).rows().size() < all.size()) {
      NormalsImporter.declare(set, input, context.network(), 1);
      return;
    }
    Covariance covariance = Sinex.inverse(set.matrix(), input.at(1));
    observe(
        file,
        i ->
            start(set, i)
                + IntStream.range(0, all.size())
                    .mapToDouble(j -> covariance.get(i, j) * set.rightHandSide().get(j))
                    .sum(),
        covariance::get,
        context);
  }

  private static double start(NormalSet set, int index) {
    NormalSet.Term term = set.terms().get(index);
    return term instanceof NormalSet.Shift shift
        ? set.points().get(shift.point()).dot(shift.direction())
        : ((NormalSet.Named) term).value();
  }

  private static void observe(
      Sinex file, IntToDoubleFunction value, Covariance.Entries covariance, ImportContext context) {
    Network network = context.network();
    Group group = Elements.group(network, file.parameters.get(0).source());
    Options options = Elements.options(context.project(), network);
    List<Integer> order = new ArrayList<>();
    for (Sinex.Site site : file.sites()) {
      Estimate first = file.parameters.get(site.position()[0]);
      BiFunction<String, int[], Measurement> add =
          (type, indices) -> {
            IntStream.of(indices).forEach(order::add);
            Measurement measurement =
                Elements.measurement(
                    network,
                    file.parameters.get(indices[0]).source(),
                    type,
                    List.of(site.name()),
                    IntStream.of(indices).mapToDouble(value).toArray());
            measurement.setGroup(group);
            return measurement;
          };
      Measurement position = add.apply("coordinates", site.position());
      Elements.setFrame(position, options, "", epoch(first));
      Elements.point(
              network,
              first.source(),
              site.name(),
              CoordinateForm.CARTESIAN,
              position.getValues().clone())
          .setImplied(true);
      site.velocity().ifPresent(indices -> add.apply("velocity", indices));
    }
    group.setCovariance(
        Covariance.of(order.size(), (i, j) -> covariance.get(order.get(i), order.get(j)))
            .toTriangle());
    if (order.size() < file.parameters.size()) {
      List<String> others =
          file.parameters.stream()
              .map(Estimate::type)
              .filter(type -> !type.matches("(STA|VEL)[XYZ]"))
              .distinct()
              .toList();
      context
          .diagnostics()
          .warning(
              Source.of(group),
              "the parameters of "
                  + Words.named("type", others)
                  + " are eliminated; positions and velocities keep their full covariance");
    }
  }

  private static String epoch(Estimate estimate) {
    return Double.isNaN(estimate.epoch())
        ? ""
        : String.format(Locale.ROOT, "%.9f", estimate.epoch());
  }
}
