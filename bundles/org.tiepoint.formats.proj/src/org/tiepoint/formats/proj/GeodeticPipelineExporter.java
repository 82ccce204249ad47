package org.tiepoint.formats.proj;

import java.util.List;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.result.TransformationResult;
import org.tiepoint.geodesy.Ellipsoid;

/** A pipeline from longitude, latitude and height on one ellipsoid to those on the other. */
public final class GeodeticPipelineExporter extends PipelineExporter {
  @Override
  List<String> steps(TransformationResult transformation, String cartesian) {
    return List.of(
        cart(transformation.source()), cartesian, "+inv " + cart(transformation.target()));
  }

  private static String cart(Survey network) {
    Ellipsoid ellipsoid = network.geocentric(network.source()).ellipsoid();
    return "+proj=cart" + Affine.term("a", ellipsoid.a(), 6) + Affine.term("b", ellipsoid.b(), 6);
  }
}
