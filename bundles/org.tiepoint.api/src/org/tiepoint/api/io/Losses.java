package org.tiepoint.api.io;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.model.Configured;
import org.tiepoint.model.Located;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;

/** Tells the user what a format cannot hold of a flat project. Each kind of loss is named once. */
public final class Losses {
  /** These are in the covariances of a flat project already. */
  private static final Set<String> ABSORBED =
      Set.of(
          "centring",
          "targetCentring",
          "heightSigma",
          "sigmaPerRootKm",
          "length",
          "space",
          "ellipsoid");

  private final String format;
  private final Diagnostics diagnostics;
  private final Set<String> named = new HashSet<>();

  public Losses(String format, Diagnostics diagnostics) {
    this.format = format;
    this.diagnostics = diagnostics;
  }

  /** The one network of a project, which must have this space. */
  public Network onlyNetwork(Project project, String space) {
    if (project.getNetworks().size() != 1) {
      throw new InputException(
          Source.NONE, format + " holds one network, and no combinations; write a .tie file");
    }
    Network network = project.getNetworks().get(0);
    if (!space.equals(Options.NONE.with(network.getSettings()).get("space").text())) {
      throw new InputException(
          Source.of(network),
          format + " holds only a network whose space is " + space + "; write a .tie file");
    }
    return network;
  }

  /** Something that is left out; the file is written. */
  public void leaveOut(Located element, String what) {
    if (named.add(what)) {
      diagnostics.warning(
          Source.of(element), format + " cannot hold " + what + ", which is left out");
    }
  }

  /** Something without which the file would be wrong; none is written. */
  public void refuse(Located element, String what) {
    if (named.add(what)) {
      diagnostics.error(
          Source.of(element),
          format + " cannot hold " + what + "; remove that, or write a .tie file");
    }
  }

  /** The options of an element. Any but the written ones is left out. */
  public Options optionalSettings(Configured element, String... written) {
    return settings(element, written, this::leaveOut);
  }

  /** The options of an element. Any but the written ones is refused. */
  public Options neededSettings(Configured element, String... written) {
    return settings(element, written, this::refuse);
  }

  private static Options settings(
      Configured element, String[] written, BiConsumer<Located, String> loss) {
    element.getSettings().stream()
        .filter(
            each ->
                !ABSORBED.contains(each.getName()) && !List.of(written).contains(each.getName()))
        .forEach(each -> loss.accept(each, "the option " + each.getName()));
    return Options.NONE.with(element.getSettings());
  }
}
