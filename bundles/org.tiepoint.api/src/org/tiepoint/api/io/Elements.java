package org.tiepoint.api.io;

import java.util.List;
import org.eclipse.emf.ecore.util.InternalEList;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Configured;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Definition;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.ModelFactory;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;

/** Makes model elements that remember their place, and adds them to their owner. */
public final class Elements {
  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  private Elements() {}

  /** A setting that belongs to nothing yet. The value is in the syntax of {@link Value}. */
  public static Setting setting(Source source, String name, String value) {
    Setting setting = source.mark(FACTORY.createSetting());
    setting.setName(name);
    setting.setValue(value);
    return setting;
  }

  /** Gives an element an option, at the element's own place. */
  public static void set(Configured owner, String name, String value) {
    owner.getSettings().add(setting(Source.of(owner), name, value));
  }

  /** Gives an element an option whose value is a number in SI units or radians. */
  public static void set(Configured owner, String name, double value, Quantity quantity) {
    set(owner, name, new Measure(value, quantity).toString());
  }

  /** The project's network of this name, made if there is none. */
  public static Network network(Project project, Source source, String name) {
    for (Network network : project.getNetworks()) {
      if (network.getName().equals(name)) {
        return network;
      }
    }
    Network network = source.mark(FACTORY.createNetwork());
    network.setName(name);
    project.getNetworks().add(network);
    return network;
  }

  /** A point with no coordinates. */
  public static Point point(Network network, Source source, String name) {
    Point point = source.mark(FACTORY.createPoint());
    point.setName(name);
    append(network.getPoints(), point);
    return point;
  }

  /** A point with three coordinates, NaN where one is not given. */
  public static Point point(
      Network network, Source source, String name, CoordinateForm form, double... coordinates) {
    Point point = point(network, source, name);
    point.setForm(form);
    point.setCoordinates(coordinates);
    return point;
  }

  /**
   * Of two declarations of one point, the one that counts. An implied one gives way, except to one
   * that says nothing.
   */
  public static Point prevailing(Point earlier, Point later) {
    return rank(later) > rank(earlier) ? later : earlier;
  }

  private static int rank(Point point) {
    boolean placed = point.getCoordinates() != null;
    if (point.isImplied()) {
      return placed ? 2 : 0;
    }
    return placed || !point.getSettings().isEmpty() ? 3 : 1;
  }

  /** A measurement that still needs its covariance, its group or a sigma option. */
  public static Measurement measurement(
      Network network, Source source, String type, List<String> points, double... values) {
    Measurement measurement = source.mark(FACTORY.createMeasurement());
    measurement.setType(type);
    measurement.setPoints(points.toArray(String[]::new));
    measurement.setValues(values);
    append(network.getMeasurements(), measurement);
    return measurement;
  }

  /** A group with no members. */
  public static Group group(Network network, Source source) {
    Group group = source.mark(FACTORY.createGroup());
    append(network.getGroups(), group);
    return group;
  }

  /** A constraint on these components of these points; no components means all. */
  public static Constraint constraint(
      Network network,
      Source source,
      ConstraintKind kind,
      List<String> points,
      List<String> components) {
    Constraint constraint = source.mark(FACTORY.createConstraint());
    constraint.setKind(kind);
    constraint.getPoints().addAll(points);
    constraint.getComponents().addAll(components);
    append(network.getConstraints(), constraint);
    return constraint;
  }

  /** A definition of this kind, such as an ellipsoid, that still needs its options. */
  public static Definition definition(
      List<Definition> owner, Source source, String kind, String name) {
    Definition definition = source.mark(FACTORY.createDefinition());
    definition.setKind(kind);
    definition.setName(name);
    owner.add(definition);
    return definition;
  }

  /** Skips the list's search for a duplicate, which a new element cannot be. */
  private static <T> void append(List<T> list, T element) {
    ((InternalEList<T>) list).addUnique(element);
  }
}
