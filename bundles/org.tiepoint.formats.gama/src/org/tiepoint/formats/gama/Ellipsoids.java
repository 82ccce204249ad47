package org.tiepoint.formats.gama;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Definition;
import org.tiepoint.model.Network;

/** The ellipsoid of a gama-g3 file. */
final class Ellipsoids {
  /** The ids and constants that GNU Gama 2.24 uses: a, and then b or the inverse flattening. */
  private static final String NAMED =
      """
      airy 6377563.396 6356256.910, airy_mod 6377340.189 6356034.446,
      apl1965 6378137 298.25, andrae1876 6377104.43 300.0,
      australian 6378160 298.25, bessel 6377397.15508 6356078.96290,
      bessel_nam 6377483.865 299.1528128, clarke1858a 6378361 6356685,
      clarke1858b 6378558 6355810, clarke1866 6378206.4 6356583.8,
      clarke1880 6378316 6356582, clarke1880m 6378249.145 293.4663,
      cpm1799 6375738.7 334.29, delambre 6376428 311.5,
      engelis 6378136.05 298.2566, everest1830 6377276.345 300.8017,
      everest1848 6377304.063 300.8017, everest1856 6377301.243 300.8017,
      everest1869 6377295.664 300.8017, everest_ss 6377298.556 300.8017,
      fisher1960 6378166 298.3, fisher1960m 6378155 298.3,
      fischer1968 6378150 298.3, grs67 6378160 298.2471674270,
      grs80 6378137 298.257222101, hayford 6378388 297,
      helmert 6378200 298.3, hough 6378270 297,
      iau76 6378140 298.257, international 6378388 297,
      kaula 6378163 298.24, krassovski 6378245 298.3,
      lerch 6378139 298.257, mprts 6397300 191.0,
      mercury 6378166 298.3, merit 6378137 298.257,
      new_intl 6378157.5 6356772.2, nwl1965 6378145 298.25,
      plessis 6376523 6355863, se_asia 6378155 6356773.3205,
      sgs85 6378136 298.257, schott 6378157 304.5,
      sa1969 6378160 298.25, walbeck 6376896 6355834.8467,
      wgs60 6378165 298.3, wgs66 6378145 298.25,
      wgs72 6378135 298.26, wgs84 6378137 298.257223563,
      """;

  /** An inverse flattening is below this, and a semi-minor axis in metres above. */
  private static final double LEAST_AXIS = 1e6;

  private Ellipsoids() {}

  /** Defines it in the network, unless it is built in, and returns its name. */
  static String define(XmlElement element, Network network) {
    Optional<XmlElement> id = element.child("id");
    if (id.isEmpty()) {
      Optional<XmlElement> b = element.child("b");
      String second = b.isPresent() ? "b" : "inv-f";
      element.allowChildren("a", second);
      return define(
          network,
          element,
          "gama",
          element.requireChild("a").number(),
          element.requireChild(second).number(),
          b.isPresent());
    }
    element.allowChildren("id");
    Map<String, String[]> known = new TreeMap<>();
    Arrays.stream(NAMED.strip().split(",\\s*"))
        .map(row -> row.split(" "))
        .forEach(row -> known.put(row[0], row));
    String name = id.get().text();
    String[] row = known.get(name);
    if (row == null) {
      throw new InputException(id.get().source(), Words.unknown("ellipsoid", name, known.keySet()));
    }
    double a = Double.parseDouble(row[1]);
    double second = Double.parseDouble(row[2]);
    return Ellipsoid.named(name)
        .filter(builtIn -> builtIn.a() == a && builtIn.f() == 1 / second)
        .map(Ellipsoid::name)
        .orElseGet(() -> define(network, element, "gama_" + name, a, second, second > LEAST_AXIS));
  }

  private static String define(
      Network network, XmlElement at, String name, double a, double second, boolean axis) {
    Definition definition =
        Elements.definition(network.getDefinitions(), at.source(), "ellipsoid", name);
    Elements.set(definition, "a", a, Quantity.LENGTH);
    Elements.set(
        definition,
        axis ? "b" : "inverseFlattening",
        second,
        axis ? Quantity.LENGTH : Quantity.NUMBER);
    return name;
  }
}
