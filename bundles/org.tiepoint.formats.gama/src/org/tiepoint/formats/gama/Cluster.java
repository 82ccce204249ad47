package org.tiepoint.formats.gama;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** The observations of one element, which one covariance matrix covers. */
final class Cluster {
  /** Correlated values are held as a full matrix. */
  private static final int MOST_CORRELATED = 10_000;

  private final Network network;
  private final XmlElement element;
  private final List<Measurement> members = new ArrayList<>();
  private final List<Double> units = new ArrayList<>();
  private Group shared;

  Cluster(Network network, XmlElement element) {
    this.network = network;
    this.element = element;
  }

  /** Adds an observation of one value. */
  Measurement add(XmlElement at, String type, List<String> points, Units.Reading reading) {
    return add(at, type, points, reading.sigmaUnit(), reading.value());
  }

  Measurement add(
      XmlElement at, String type, List<String> points, double sigmaUnit, double... values) {
    Measurement measurement = Elements.measurement(network, at.source(), type, points, values);
    members.add(measurement);
    units.addAll(Collections.nCopies(values.length, sigmaUnit));
    return measurement;
  }

  /** Gives an observation an instrument or target height, unless it is zero. */
  static void raise(Measurement measurement, String option, double height) {
    if (height != 0) {
      Elements.set(measurement, option, height, Quantity.LENGTH);
    }
  }

  /** Makes one group of all the members, as the directions of a set must be. */
  Group keepTogether() {
    shared = Elements.group(network, element.source());
    members.forEach(member -> member.setGroup(shared));
    return shared;
  }

  /** Shares out the covariances, in blocks that are as small as the correlations allow. */
  void weigh(Band band) {
    if (band.size() != units.size()) {
      throw element.fault(
          "has "
              + Words.count(units.size(), "value")
              + ", but sigmas or covariances for "
              + band.size());
    }
    List<List<Measurement>> blocks = new ArrayList<>();
    int row = 0;
    int reach = -1;
    for (Measurement member : members) {
      if (row > reach) {
        blocks.add(new ArrayList<>());
      }
      blocks.get(blocks.size() - 1).add(member);
      for (int end = row + member.getValues().length; row < end; row++) {
        reach = Math.max(reach, band.reach(row));
      }
    }
    int first = 0;
    for (List<Measurement> block :
        shared != null && blocks.size() < members.size() ? List.of(members) : blocks) {
      int size = block.stream().mapToInt(member -> member.getValues().length).sum();
      double[] triangle = triangle(band, first, size);
      if (block.size() == 1) {
        block.get(0).setCovariance(triangle);
      } else {
        Group group = shared == null ? Elements.group(network, element.source()) : shared;
        group.setCovariance(triangle);
        block.forEach(member -> member.setGroup(group));
      }
      first += size;
    }
  }

  private double[] triangle(Band band, int first, int size) {
    if (size > MOST_CORRELATED) {
      throw element.fault("correlates more than " + MOST_CORRELATED + " values; split it");
    }
    return Covariance.of(
            size,
            (i, j) -> band.get(first + i, first + j) * units.get(first + i) * units.get(first + j))
        .toTriangle();
  }
}
