package org.tiepoint.core.internal.binding;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationGroup;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.geodesy.Xyz;

/** An observation of the input, or a pseudo-observation, with its points and its covariance. */
public final class BoundObservation implements Observation {
  private final Kind kind;
  private final Source source;
  private double[] values;
  private List<Station> points;
  private List<String> namesIfOff;
  private BoundGroup group;

  /** Holds its covariances with other observations; null if it has none. */
  private BoundGroup correlated;

  private int rowInGroup;
  private Covariance covariance;
  private double givenSigmaScale = 1;
  private int index;
  private boolean removed;
  private boolean frameAsked;
  private DMatrixRMaj stretch;

  /**
   * What many observations have in common.
   *
   * @param instrumentSigma the error model that is added to a given covariance
   */
  public record Kind(
      Declaration type, Survey network, Options options, Optional<Value> instrumentSigma) {}

  /** An observation that is switched on. Its covariance is null if the input gives it elsewhere. */
  public BoundObservation(
      Kind kind, Source source, List<Station> points, double[] values, Covariance covariance) {
    this(kind, source, points, null, values, covariance);
  }

  BoundObservation(
      Kind kind,
      Source source,
      List<Station> points,
      List<String> namesIfOff,
      double[] values,
      Covariance covariance) {
    this.kind = kind;
    this.source = source;
    this.points = points;
    this.namesIfOff = namesIfOff;
    this.values = values;
    this.covariance = covariance;
  }

  @Override
  public Declaration type() {
    return kind.type();
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public Survey network() {
    return kind.network();
  }

  @Override
  public List<Station> points() {
    return points;
  }

  @Override
  public double value(int position) {
    return values[position];
  }

  @Override
  public Options options() {
    return kind.options();
  }

  @Override
  public Optional<ObservationGroup> group() {
    return Optional.ofNullable(group);
  }

  @Override
  public Optional<UnaryOperator<Xyz>> frameChange() {
    frameAsked = true;
    BoundNetwork owner = (BoundNetwork) network();
    return owner.isLocal() ? Optional.empty() : owner.frames().change(options(), source);
  }

  /** Warns if it is in another frame, and its type has not asked for the change. */
  public void checkFrame() {
    BoundNetwork owner = (BoundNetwork) network();
    if (!frameAsked && !owner.isLocal()) {
      owner.frames().checkIgnored(this);
    }
  }

  /** The number of its values. */
  public int size() {
    return values.length;
  }

  /** Whether a value is not measured yet. */
  public boolean isPlanned() {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }

  /** Gives it computed values. The model keeps its own. */
  public void setValues(double... computed) {
    values = computed;
  }

  /** Takes it out of the adjustment, from the next weighing on. */
  public void remove() {
    removed = true;
  }

  public boolean isRemoved() {
    return removed;
  }

  /** From the next weighing on, its errors count as this matrix times those of its covariance. */
  public void stretch(DMatrixRMaj matrix) {
    stretch = matrix;
  }

  /** Empty if its covariance counts as it is. */
  public Optional<DMatrixRMaj> stretching() {
    return Optional.ofNullable(stretch);
  }

  public boolean isEnabled() {
    return namesIfOff == null;
  }

  /** The names of its points. Those of an observation that is switched off need not exist. */
  public List<String> pointNames() {
    if (!isEnabled()) {
      return namesIfOff;
    }
    String[] names = new String[points.size()];
    Arrays.setAll(names, i -> points.get(i).name());
    return List.of(names);
  }

  /** Its number among all the observations of the adjustment. */
  public int index() {
    return index;
  }

  public void setIndex(int index) {
    this.index = index;
  }

  /** Of its own values; null until {@link ErrorModel} has run, unless the input gives it. */
  public Covariance covariance() {
    return covariance;
  }

  /** The covariance of one of its values with a value of any observation. */
  public double covariance(int row, BoundObservation other, int column) {
    if (other == this) {
      return covariance.get(row, column);
    }
    if (other.correlated != correlated || !sharesCovariance()) {
      return 0;
    }
    return givenSigmaScale
        * other.givenSigmaScale
        * correlated.covariance(rowInGroup + row, other.rowInGroup + column);
  }

  /** Whether its group has a covariance. */
  public boolean sharesCovariance() {
    return correlated != null;
  }

  /** Equal for the observations that share a covariance. */
  public ObservationGroup covarianceGroup() {
    return correlated;
  }

  /** Gives observations one covariance in place of what they had. They stay in their groups. */
  public static void replaceCovariance(List<BoundObservation> members, Covariance joint) {
    if (members.stream().mapToInt(BoundObservation::size).sum() != joint.size()) {
      throw new IllegalArgumentException("the covariance and the values differ in number");
    }
    BoundGroup holder = new BoundGroup("", Source.NONE, joint.toTriangle());
    for (BoundObservation member : members) {
      member.correlated = holder;
      member.rowInGroup = holder.add(member);
      member.setCovariance(member.givenCovariance().orElseThrow(), 1);
    }
  }

  /** For messages: "vector A B". */
  @Override
  public String toString() {
    return (type().id() + " " + String.join(" ", pointNames())).strip();
  }

  void switchOff() {
    if (group != null) {
      group.remove(this);
    }
    namesIfOff = pointNames();
    points = List.of();
  }

  /** Gives it its points, unless one is unknown. Returns whether it has them. */
  boolean switchOnIfPossible() {
    List<Station> found =
        pointNames().stream().flatMap(name -> network().station(name).stream()).toList();
    if (found.size() == pointNames().size()) {
      points = found;
      namesIfOff = null;
    }
    return isEnabled();
  }

  Kind kind() {
    return kind;
  }

  void join(BoundGroup owner) {
    group = owner;
    correlated = owner.hasCovariance() ? owner : null;
    rowInGroup = owner.add(this);
  }

  /** The covariance that the input gives for it, by itself or in its group. */
  Optional<Covariance> givenCovariance() {
    if (sharesCovariance()) {
      return Optional.of(
          Covariance.of(
              size(),
              (row, column) -> correlated.covariance(rowInGroup + row, rowInGroup + column)));
    }
    return Optional.ofNullable(covariance);
  }

  void setCovariance(Covariance total, double varianceScale) {
    covariance = total;
    givenSigmaScale = Math.sqrt(varianceScale);
  }
}
