package org.tiepoint.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Configured;
import org.tiepoint.model.Setting;

/** The options in force at one place: its own, then those of whatever encloses it. Immutable. */
public final class Options {
  /** No options. */
  public static final Options NONE = new Options(Map.of(), List.of(), null);

  private final Map<String, Value> own;
  private final List<Setting> written;
  private final Options outer;

  private Options(Map<String, Value> own, List<Setting> written, Options outer) {
    this.written = written;
    this.own = own;
    this.outer = outer;
  }

  /** These options, overruled by the settings. */
  public Options with(List<Setting> settings) {
    if (settings.isEmpty()) {
      return this;
    }
    Map<String, Value> values = new HashMap<>();
    for (Setting setting : settings) {
      String name = setting.getName();
      values.put(name, new Value(name, setting.getValue().strip(), Source.of(setting)));
    }
    return new Options(Map.copyOf(values), settings, this);
  }

  /** These options, and the declared default of each that is not among them. */
  public Options withDefaults(List<OptionSpec> specs) {
    Map<String, Value> values = new HashMap<>();
    for (OptionSpec spec : specs) {
      if (!spec.defaultValue().isEmpty() && find(spec.name()).isEmpty()) {
        values.put(spec.name(), new Value(spec.name(), spec.defaultValue(), Source.NONE));
      }
    }
    return values.isEmpty() ? this : new Options(Map.copyOf(values), List.of(), this);
  }

  /** The innermost value of an option. */
  public Optional<Value> find(String name) {
    for (Options level = this; level != null; level = level.outer) {
      Value value = level.own.get(name);
      if (value != null) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  /** The element that gives an option its innermost value: a group or an instrument, say. */
  public Optional<Configured> owner(String name) {
    for (Options level = this; level != null; level = level.outer) {
      for (Setting setting : level.written) {
        if (name.equals(setting.getName()) && setting.eContainer() instanceof Configured owner) {
          return Optional.of(owner);
        }
      }
    }
    return Optional.empty();
  }

  /** The value of an option that has a default. */
  public Value get(String name) {
    return require(name, Source.NONE);
  }

  /** The value of an option without which the statement at this place is incomplete. */
  public Value require(String name, Source place) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    place, "the option " + name + " is missing; add " + name + " = ..."));
  }

  /** A number in SI units or radians, or the fallback if the option is absent. */
  public double number(String name, Quantity quantity, double fallback) {
    Optional<Value> value = find(name);
    return value.isPresent() ? value.get().as(quantity) : fallback;
  }

  /** A standard deviation in metres, which cannot be negative, or the fallback. */
  public double sigma(String name, double fallback) {
    double sigma = number(name, Quantity.LENGTH, fallback);
    if (sigma < 0) {
      throw get(name).fault("a standard deviation cannot be negative");
    }
    return sigma;
  }

  /** Whether the option is present and true. */
  public boolean flag(String name) {
    return find(name).map(Value::flag).orElse(false);
  }
}
