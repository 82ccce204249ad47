package org.tiepoint.geodesy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * A geoid model on regular grids of latitude and longitude. The file is mapped, not read, so its
 * size does not matter. Immutable.
 */
public final class GeoidGrid {
  private final List<Lattice> lattices;

  /** How a value is found between the nodes. */
  public enum Interpolation {
    /** From 16 nodes, with the slopes at the nodes taken from their neighbours. */
    BICUBIC,
    /**
     * Bicubic, but within two cells of an edge the outer nodes on that side repeat the inner ones.
     * This is what DynAdjust 1.2.8 does; it halves the slope there.
     */
    DYNADJUST,
    /** From 4 nodes. */
    BILINEAR
  }

  private GeoidGrid(List<Lattice> lattices) {
    this.lattices =
        lattices.stream().sorted(Comparator.comparingDouble(each -> each.rows().step())).toList();
  }

  /**
   * Opens an NTv2 or GTX file, which is recognised from its content.
   *
   * @throws IllegalArgumentException with a message fit for the user, if it is neither
   */
  public static GeoidGrid open(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw new IllegalArgumentException(
            "it is larger than 2 GB; cut out the area that you need");
      }
      ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      return new GeoidGrid(Ntv2.recognises(bytes) ? Ntv2.read(bytes) : List.of(Gtx.read(bytes)));
    }
  }

  /** The method of the programs that come with its format: DynAdjust for NTv2. */
  public Interpolation usualInterpolation() {
    return lattices.get(0).deflections() ? Interpolation.DYNADJUST : Interpolation.BICUBIC;
  }

  /** Whether a place is within the grid's bounds. */
  public boolean covers(Geodetic place) {
    return lattices.stream().anyMatch(each -> each.covers(place));
  }

  /**
   * The values at a place, from the finest grid that covers it; unknown outside the grid and in a
   * cell with a node that has no data. If the file has no deflections, they are the geoid's slope.
   */
  public GeoidValues at(Geodetic place, Ellipsoid ellipsoid, Interpolation method) {
    return lattices.stream()
        .filter(each -> each.covers(place))
        .findFirst()
        .map(lattice -> lattice.at(place, ellipsoid, method))
        .orElse(GeoidValues.UNKNOWN);
  }
}
