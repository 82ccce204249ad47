package org.tiepoint.core.internal.binding;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.geodesy.Frame;
import org.tiepoint.geodesy.Xyz;

/**
 * Brings the records of one network from their reference frames into its own, or says that it
 * cannot.
 */
final class Frames {
  /** In years: a plate moves by up to a millimetre in this time. */
  private static final double SAME_EPOCH = 0.01;

  private final Optional<Value> frame;
  private final Optional<Value> epoch;
  private final Definitions definitions;
  private final Diagnostics diagnostics;
  private final Map<List<String>, Optional<UnaryOperator<Xyz>>> known = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> transformed = new TreeSet<>();
  private Value firstFrame;
  private Optional<Value> firstEpoch = Optional.empty();

  Frames(Options network, Definitions definitions, Diagnostics diagnostics) {
    frame = network.find("frame");
    epoch = network.find("epoch");
    this.definitions = definitions;
    this.diagnostics = diagnostics;
  }

  /** For a record with these options. */
  synchronized Optional<UnaryOperator<Xyz>> change(Options options, Source place) {
    Optional<Value> own = options.find("frame");
    Optional<Value> time = options.find("epoch");
    if (own.equals(frame) && time.equals(epoch)) {
      return Optional.empty();
    }
    return known.computeIfAbsent(
        List.of(own.map(Value::text).orElse(""), time.map(Value::text).orElse("")),
        key -> find(own, time, place));
  }

  /** Warns of an observation in another frame whose type takes no notice of that. */
  synchronized void checkIgnored(BoundObservation observation) {
    if (change(observation.options(), observation.source()).isPresent()) {
      warn(
          observation.type().id(),
          observation.source(),
          "observations of the type "
              + observation.type().id()
              + " are not transformed from frame "
              + observation.options().get("frame").text()
              + ", and count as they are");
    }
  }

  /** In words, for the result. */
  Optional<String> description() {
    return frame.map(
        name ->
            name.text()
                + epoch.map(time -> " at " + time.text()).orElse("")
                + (transformed.isEmpty()
                    ? ""
                    : ", with records transformed from " + Words.list(transformed)));
  }

  private Optional<UnaryOperator<Xyz>> find(
      Optional<Value> own, Optional<Value> time, Source place) {
    firstFrame = firstFrame == null ? frame.or(() -> own).orElse(null) : firstFrame;
    firstEpoch = firstEpoch.or(() -> epoch).or(() -> time);
    Optional<Frame> from = own.flatMap(definitions::frame);
    Optional<Frame> to = Optional.ofNullable(firstFrame).flatMap(definitions::frame);
    boolean same =
        own.isEmpty()
            || own.get().text().equalsIgnoreCase(firstFrame.text())
            || from.isPresent() && from.equals(to);
    if (!same && (from.isEmpty() || to.isEmpty() || frame.isEmpty())) {
      warn(
          own.get().text(),
          place,
          "records in frame %s are mixed as they are with frame %s; %s"
              .formatted(
                  own.get().text(),
                  firstFrame.text(),
                  frame.isEmpty()
                      ? "set the network's frame to have them transformed"
                      : "to have them transformed, define frame "
                          + (from.isEmpty() ? own.get() : firstFrame).text()));
      return Optional.empty();
    }
    boolean fromFixed = from.filter(Frame::plateFixed).isPresent();
    if (!fromFixed
        && to.filter(Frame::plateFixed).isEmpty()
        && time.isPresent()
        && Math.abs(time.get().epoch() - firstEpoch.orElseThrow().epoch()) > SAME_EPOCH) {
      warn(
          "",
          place,
          "records of epoch %s are mixed with epoch %s, and nothing allows for the motion of the points; adjust in a frame that is fixed to their plate"
              .formatted(time.get().text(), firstEpoch.get().text()));
    }
    if (same) {
      return Optional.empty();
    }
    // Coordinates in a plate-fixed frame hold at any time, and so at the network's epoch.
    Optional<Value> when = fromFixed ? epoch.or(() -> time) : time;
    if (when.isEmpty() && from.orElseThrow().driftsFrom(to.orElseThrow())) {
      throw new InputException(
          place,
          "the change from frame %s to %s depends on time; give epoch = ..."
              .formatted(from.get().name(), to.get().name()));
    }
    transformed.add(from.orElseThrow().name());
    return Optional.of(
        from.get().into(to.orElseThrow(), when.map(Value::epoch).orElse(Double.NaN)));
  }

  private void warn(String subject, Source place, String message) {
    if (mentioned.add(subject)) {
      diagnostics.warning(place, message);
    }
  }
}
