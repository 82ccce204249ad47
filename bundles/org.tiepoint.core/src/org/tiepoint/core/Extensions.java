package org.tiepoint.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;

/** The installed extensions. Their classes are loaded when they are first used. */
public final class Extensions implements Catalog {
  private final Map<ExtensionPoint, Map<String, Entry>> byName =
      new EnumMap<>(ExtensionPoint.class);
  private final Map<ExtensionElement, Object> instances = new ConcurrentHashMap<>();

  private final UnaryOperator<Object> wrapper;

  private record Entry(Declaration declaration, ExtensionElement element) {}

  /**
   * Reads the declarations. One that is faulty, or whose id is taken by an earlier one, is left out
   * with a warning.
   *
   * @param elements gives the children of all the {@code <extension>} elements of a point
   */
  public Extensions(
      Function<ExtensionPoint, List<ExtensionElement>> elements, Diagnostics diagnostics) {
    wrapper = UnaryOperator.identity();
    for (ExtensionPoint point : ExtensionPoint.values()) {
      byName.put(point, new TreeMap<>());
      for (ExtensionElement element : elements.apply(point)) {
        try {
          register(point, new Entry(Declarations.read(point, element), element));
        } catch (IllegalArgumentException e) {
          diagnostics.warning(
              Source.NONE,
              "bundle %s: its %s '%s' is left out: %s"
                  .formatted(
                      element.bundle(),
                      point.noun(),
                      element.attributes().getOrDefault("id", ""),
                      e.getMessage()));
        }
      }
    }
  }

  private Extensions(Extensions original, UnaryOperator<Object> wrapper) {
    byName.putAll(original.byName);
    this.wrapper = wrapper;
  }

  /** The same extensions, each made anew and passed through a function, as by the test kit. */
  public Extensions wrapped(UnaryOperator<Object> function) {
    return new Extensions(this, function);
  }

  /** The extensions of every plugin.xml that a class loader sees, for use without OSGi. */
  public static Extensions onClassPath(ClassLoader loader, Diagnostics diagnostics) {
    Map<String, List<ExtensionElement>> elements = ClassPathElement.scan(loader, diagnostics);
    return new Extensions(point -> elements.getOrDefault(point.id(), List.of()), diagnostics);
  }

  @Override
  public List<Declaration> all(ExtensionPoint point) {
    return byName.get(point).entrySet().stream()
        .filter(entry -> entry.getKey().equals(entry.getValue().declaration().id()))
        .map(entry -> entry.getValue().declaration())
        .toList();
  }

  @Override
  public Optional<Declaration> find(ExtensionPoint point, String name) {
    return Optional.ofNullable(byName.get(point).get(name)).map(Entry::declaration);
  }

  @Override
  public List<OptionSpec> optionsNamed(String name) {
    return Stream.concat(
            Stream.of(
                Vocabulary.RUN,
                Vocabulary.IMPORT,
                Vocabulary.ELLIPSOID,
                Vocabulary.FRAME,
                Vocabulary.NETWORK,
                Vocabulary.POINT,
                Vocabulary.OBSERVATION,
                Vocabulary.WEIGHT,
                Vocabulary.COMBINATION),
            Arrays.stream(ExtensionPoint.values())
                .flatMap(point -> all(point).stream())
                .map(Declaration::options))
        .flatMap(List::stream)
        .filter(option -> option.name().equals(name))
        .toList();
  }

  /** The one instance of an extension, which the user named at this place. */
  public <T> T instance(ExtensionPoint point, String name, Class<T> type, Source place) {
    Declaration declaration = require(point, name, place);
    ExtensionElement element = byName.get(point).get(name).element();
    Object instance = instances.get(element);
    if (instance == null) {
      try {
        instance = wrapper.apply(element.instantiate());
      } catch (ReflectiveOperationException | LinkageError e) {
        throw new InputException(
            place, describe(point, declaration) + " cannot be loaded: " + e, e);
      }
      instances.put(element, instance);
    }
    if (!type.isInstance(instance)) {
      throw new InputException(
          place, describe(point, declaration) + " is no " + type.getSimpleName());
    }
    return type.cast(instance);
  }

  private static String describe(ExtensionPoint point, Declaration declaration) {
    return "the %s '%s' of bundle %s"
        .formatted(point.noun(), declaration.id(), declaration.bundle());
  }

  private void register(ExtensionPoint point, Entry entry) {
    List<String> names = new ArrayList<>(entry.declaration().aliases());
    names.add(entry.declaration().id());
    for (String name : names) {
      Optional<Declaration> earlier = find(point, name);
      if (earlier.isPresent()) {
        throw new IllegalArgumentException(
            "bundle " + earlier.get().bundle() + " has that name already");
      }
    }
    names.forEach(name -> byName.get(point).put(name, entry));
  }
}
