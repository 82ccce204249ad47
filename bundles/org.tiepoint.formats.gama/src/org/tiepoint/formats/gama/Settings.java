package org.tiepoint.formats.gama;

import java.util.List;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Setting;

/** The options that both of Gama's formats bring. */
final class Settings {
  /** Gama's tol-abs, in mm, where a file gives none. */
  static final double TOLERANCE = 1000;

  /** Its sigma-apr. */
  static final double UNIT_SIGMA = 10;

  private Settings() {}

  /** Sets an option of the run, unless another file has, or this one is only imported. */
  static void ofRun(ImportContext context, XmlElement at, String name, String value) {
    List<Setting> settings = context.project().getSettings();
    if (!context.nested() && settings.stream().noneMatch(each -> name.equals(each.getName()))) {
      settings.add(Elements.setting(at.source(), name, value));
    }
  }

  static void title(ImportContext context, XmlElement description) {
    description
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
        .findFirst()
        .ifPresent(line -> ofRun(context, description, "title", Value.quote(line)));
  }

  /** The core reports it if the network has the option already with another value. */
  static void ofNetwork(Network network, XmlElement at, String name, String value) {
    network.getSettings().add(Elements.setting(at.source(), name, value));
  }

  /** Has the core leave out what Gama leaves out, unless the network says otherwise. */
  static void screen(Network network, XmlElement at, double tolerance) {
    if (tolerance <= 0) {
      throw at.fault("needs a tol-abs above zero");
    }
    ofNetworkUnlessSet(network, at, "maxMisclosure", tolerance + " mm");
    ofNetworkUnlessSet(network, at, "skipUnplaced", "true");
  }

  private static void ofNetworkUnlessSet(
      Network network, XmlElement at, String name, String value) {
    if (network.getSettings().stream().noneMatch(each -> name.equals(each.getName()))) {
      ofNetwork(network, at, name, value);
    }
  }
}
