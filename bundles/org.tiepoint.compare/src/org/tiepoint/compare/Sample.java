package org.tiepoint.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.Xyz;

/** The common points that have certain axes, as a similarity fit takes them. */
final class Sample {
  /** That of a micrometre: below it, a variance is the rounding error of a held coordinate. */
  private static final double HELD = 1e-12;

  private final Source source;
  private final List<Integer> axes;
  private final List<CommonPoints.Pair> pairs;
  private final List<Xyz> variances;

  /**
   * A coordinate that is held in both solutions gets the least variance of the others; and if none
   * has any, all get that of one metre.
   */
  Sample(CommonPoints common, Integer... axes) {
    this.axes = List.of(axes);
    source = common.second().source();
    pairs = common.pairs().stream().filter(pair -> this.axes.stream().allMatch(pair::has)).toList();
    List<double[]> given =
        pairs.stream()
            .map(CommonPoints.Pair::covariance)
            .map(
                sum ->
                    IntStream.range(0, 3)
                        .mapToDouble(i -> this.axes.contains(i) ? sum.get(i, i) : 0)
                        .toArray())
            .toList();
    double least =
        given.stream().flatMapToDouble(Arrays::stream).filter(each -> each > HELD).min().orElse(1);
    variances =
        given.stream()
            .map(three -> Xyz.of(Arrays.stream(three).map(each -> Math.max(least, each)).toArray()))
            .toList();
  }

  Source source() {
    return source;
  }

  List<Integer> axes() {
    return axes;
  }

  int size() {
    return pairs.size();
  }

  String name(int point) {
    return pairs.get(point).name();
  }

  /** In the first solution; zero on the other axes. */
  Xyz position(int point) {
    Xyz position = pairs.get(point).first().position();
    return Xyz.of(
        IntStream.range(0, 3).mapToDouble(i -> axes.contains(i) ? position.get(i) : 0).toArray());
  }

  Xyz difference(int point) {
    return pairs.get(point).difference();
  }

  /** Of the three components of the difference. */
  Xyz variances(int point) {
    return variances.get(point);
  }

  Xyz centroid() {
    return IntStream.range(0, size())
        .mapToObj(this::position)
        .reduce(Xyz.ZERO, Xyz::plus)
        .times(1.0 / size());
  }
}
