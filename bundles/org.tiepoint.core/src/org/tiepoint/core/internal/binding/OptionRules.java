package org.tiepoint.core.internal.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.core.Vocabulary;
import org.tiepoint.model.Setting;

/** Knows which options each statement takes, and checks the settings against them. */
final class OptionRules {
  private final Catalog catalog;
  private final Diagnostics diagnostics;
  private final Map<String, Rule> byType = new HashMap<>();
  private final Rule instrument;
  private final Rule point;
  private final Rule network;

  /** The options of one kind of statement. Several extensions may declare the same name. */
  final class Rule {
    private final Map<String, List<OptionSpec>> specs = new LinkedHashMap<>();

    private Rule with(List<OptionSpec> more) {
      more.forEach(spec -> specs.computeIfAbsent(spec.name(), name -> new ArrayList<>()).add(spec));
      return this;
    }

    private Rule with(ExtensionPoint extensions) {
      catalog.all(extensions).forEach(declaration -> with(declaration.options()));
      return this;
    }

    /** The settings that are right. The others are reported. */
    List<Setting> checked(List<Setting> settings) {
      if (settings.isEmpty()) {
        return List.of();
      }
      Map<String, Setting> right = new LinkedHashMap<>();
      for (Setting setting : settings) {
        if (diagnostics.attempt(() -> check(setting, right.get(setting.getName())))) {
          right.put(setting.getName(), setting);
        }
      }
      return List.copyOf(right.values());
    }

    private void check(Setting setting, Setting earlier) {
      Source place = Source.of(setting);
      String name = setting.getName();
      if (!specs.containsKey(name)) {
        throw new InputException(place, Words.unknown("option", name, specs.keySet()));
      }
      if (earlier != null && !earlier.getValue().equals(setting.getValue())) {
        throw new InputException(
            place,
            name
                + " is already set to "
                + earlier.getValue()
                + " at "
                + Source.of(earlier)
                + "; keep one");
      }
      InputException fault = null;
      for (OptionSpec spec : specs.get(name)) {
        try {
          spec.check(new Value(name, setting.getValue().strip(), place));
          return;
        } catch (InputException e) {
          fault = e;
        }
      }
      throw fault;
    }
  }

  OptionRules(Catalog catalog, Diagnostics diagnostics) {
    this.catalog = catalog;
    this.diagnostics = diagnostics;
    instrument = of(Vocabulary.OBSERVATION).with(ExtensionPoint.OBSERVATION_TYPES);
    point =
        of(Vocabulary.POINT)
            .with(ExtensionPoint.OBSERVATION_TYPES)
            .with(ExtensionPoint.COMBINATION_MODELS);
    network = ofNetwork();
  }

  Rule of(List<OptionSpec> specs) {
    return new Rule().with(specs);
  }

  Rule run() {
    return ofNetwork()
        .with(Vocabulary.RUN)
        .with(Vocabulary.IMPORT)
        .with(Vocabulary.COMBINATION)
        .with(ExtensionPoint.IMPORTERS)
        .with(ExtensionPoint.EXPORTERS)
        .with(ExtensionPoint.SOLVERS);
  }

  Rule network() {
    return network;
  }

  Rule point() {
    return point;
  }

  /** Of an instrument or a group. */
  Rule instrument() {
    return instrument;
  }

  Rule observation(Declaration type) {
    return byType.computeIfAbsent(type.id(), id -> of(Vocabulary.OBSERVATION).with(type.options()));
  }

  /** A combination that is compared with other models carries their options too. */
  Rule combination(Declaration model, boolean compared) {
    Rule rule = of(model.options()).with(Vocabulary.COMBINATION);
    return compared ? rule.with(ExtensionPoint.COMBINATION_MODELS) : rule;
  }

  private Rule ofNetwork() {
    return of(Vocabulary.NETWORK)
        .with(Vocabulary.POINT)
        .with(Vocabulary.OBSERVATION)
        .with(ExtensionPoint.OBSERVATION_TYPES)
        .with(ExtensionPoint.COMBINATION_MODELS);
  }
}
