package org.tiepoint.formats.solutions;

import java.io.IOException;
import java.util.List;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.NormalsFile;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Declares the points of a file of normal equations, and the observation that stands for them. */
public final class NormalsImporter implements Importer {
  @Override
  public Match recognise(Input input) {
    return input.head().startsWith(NormalsFile.MARK) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    NormalSet set = NormalsFile.read(input);
    Network network = context.network();
    context.afterwards(
        () -> Elements.suggestSpace(context.project(), network, input.at(1), set.space()));
    declare(set, input, network, context.options().get("weight").as(Quantity.NUMBER));
  }

  static void declare(NormalSet set, Input input, Network network, double weight) {
    set.points()
        .forEach(
            (name, position) ->
                Elements.point(
                        network, input.at(1), name, CoordinateForm.CARTESIAN, position.toArray())
                    .setImplied(true));
    Measurement equations =
        Elements.measurement(network, input.at(1), "normalEquations", List.of(), weight);
    // This keeps the network's option sigma from being applied to the weight.
    equations.setCovariance(new double[1]);
    Elements.set(equations, "file", Value.quote(input.path().getFileName().toString()));
  }
}
