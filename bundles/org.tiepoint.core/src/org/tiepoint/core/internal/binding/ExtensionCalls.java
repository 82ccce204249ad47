package org.tiepoint.core.internal.binding;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.core.Extensions;

/** Calls into observation types and combination models, and names the bundle of one that fails. */
public final class ExtensionCalls {
  private final Extensions extensions;
  private final Map<Declaration, ObservationType> types = new IdentityHashMap<>();

  public ExtensionCalls(Extensions extensions) {
    this.extensions = extensions;
  }

  /** Runs code of an extension for a statement at this place. */
  public static <T> T guarded(Declaration extension, Source place, Supplier<T> code) {
    try {
      return code.get();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(
          place,
          "'%s' of bundle %s failed with %s; tell its authors"
              .formatted(extension.id(), extension.bundle(), e),
          e);
    }
  }

  /** Asks the type of an observation. */
  public <T> T ask(Observation observation, Function<ObservationType, T> question) {
    ObservationType type =
        types.computeIfAbsent(
            observation.type(),
            each ->
                extensions.instance(
                    ExtensionPoint.OBSERVATION_TYPES,
                    each.id(),
                    ObservationType.class,
                    observation.source()));
    return guarded(
        observation.type(),
        observation.source(),
        () -> Objects.requireNonNull(question.apply(type)));
  }

  public void combine(Declaration model, Combination combination, Parameters parameters) {
    CombinationModel instance =
        extensions.instance(
            ExtensionPoint.COMBINATION_MODELS,
            model.id(),
            CombinationModel.class,
            combination.source());
    guarded(
        model,
        combination.source(),
        () -> {
          instance.combine(combination, parameters);
          return combination;
        });
  }

  void sketch(Observation observation, Sketch sketch) {
    ask(
        observation,
        type -> {
          type.sketch(observation, sketch);
          return sketch;
        });
  }
}
