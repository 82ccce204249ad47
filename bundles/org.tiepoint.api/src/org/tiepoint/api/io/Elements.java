package org.tiepoint.api.io;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.InternalEList;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Space;
import org.tiepoint.geodesy.Ellipsoid;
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

  /**
   * Gives an element the frame and the epoch of its record, where they are not those of its
   * network. Either may be empty.
   */
  public static void setFrame(Configured owner, Options network, String frame, String epoch) {
    if (!frame.isEmpty()
        && network.find("frame").filter(value -> value.text().equals(frame)).isEmpty()) {
      set(owner, "frame", Value.quote(frame));
    }
    if (!epoch.isEmpty()
        && network.find("epoch").filter(value -> value.text().equals(epoch)).isEmpty()) {
      set(owner, "epoch", epoch);
    }
  }

  /** The options that a network has so far, with those of its datum and of the run. */
  public static Options options(Project project, Network network) {
    List<Setting> datum =
        Stream.concat(network.getDefinitions().stream(), project.getDefinitions().stream())
            .filter(
                each -> "datum".equals(each.getKind()) && each.getName().equals(network.getDatum()))
            .findFirst()
            .<List<Setting>>map(Definition::getSettings)
            .orElse(List.of());
    return Options.NONE
        .with(project.getSettings())
        .with(datum)
        .with(network.getSettings())
        .with(project.getOverrides());
  }

  /** Gives a network an option from a file, unless it has one already or the value is empty. */
  public static void suggest(
      Project project, Network network, Source source, String name, String value) {
    if (!value.isEmpty() && options(project, network).find(name).isEmpty()) {
      network.getSettings().add(setting(source, name, value));
    }
  }

  /** Gives a network the axes or the ellipsoid of a stored space, unless it has its own. */
  public static void suggestSpace(Project project, Network network, Source source, Space space) {
    if (space instanceof Space.Local local) {
      IntFunction<String> letter =
          axis ->
              local.north().get(axis) > 0
                  ? "n"
                  : local.north().get(axis) < 0 ? "s" : local.east().get(axis) > 0 ? "e" : "w";
      suggest(project, network, source, "axes", letter.apply(0) + letter.apply(1));
    } else if (space instanceof Space.Geocentric geocentric
        && options(project, network).find("ellipsoid").isEmpty()) {
      Ellipsoid ellipsoid = geocentric.ellipsoid();
      if (Ellipsoid.named(ellipsoid.name()).filter(ellipsoid::equals).isEmpty()) {
        Definition own =
            definition(network.getDefinitions(), source, "ellipsoid", ellipsoid.name());
        set(own, "a", ellipsoid.a(), Quantity.LENGTH);
        set(own, "b", ellipsoid.b(), Quantity.LENGTH);
      }
      suggest(project, network, source, "ellipsoid", Value.quote(ellipsoid.name()));
    }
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
