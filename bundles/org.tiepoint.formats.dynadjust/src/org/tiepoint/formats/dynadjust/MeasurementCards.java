package org.tiepoint.formats.dynadjust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Options;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Losses;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Setting;

/** Writes the measurements of a flat network as DNA records. */
final class MeasurementCards {
  private static final int[] FIELDS = Layout.CURRENT.single();
  private static final int[] HEAD = Layout.CURRENT.head();
  private static final int[] DATA = Layout.CURRENT.data();
  private static final Set<String> GNSS = Set.of("vector", "coordinates", "geodeticCoordinates");

  private final Losses losses;
  private final Diagnostics diagnostics;

  MeasurementCards(Losses losses, Diagnostics diagnostics) {
    this.losses = losses;
    this.diagnostics = diagnostics;
  }

  /** One text for each record. */
  List<String> of(Network network) {
    Map<Object, List<Measurement>> together = new LinkedHashMap<>();
    network
        .getMeasurements()
        .forEach(each -> together.computeIfAbsent(key(each), key -> new ArrayList<>()).add(each));
    List<String> records = new ArrayList<>();
    for (List<Measurement> members : together.values()) {
      Measurement first = members.get(0);
      diagnostics.attempt(
          () -> {
            if (GNSS.contains(first.getType())) {
              records.add(gnss(members));
            } else if (first.getCovariance() == null) {
              losses.refuse(first, "correlated terrestrial observations");
            } else {
              records.add(
                  "direction".equals(first.getType()) ? directions(members) : single(first));
            }
          });
    }
    return records;
  }

  private static Object key(Measurement measurement) {
    if (measurement.getCovariance() == null) {
      return measurement.getGroup();
    }
    return "direction".equals(measurement.getType())
        ? Arrays.asList(
            measurement.getGroup(),
            measurement.getPoints()[0],
            Options.NONE.with(measurement.getSettings()).find("set").map(Value::text))
        : measurement;
  }

  private String single(Measurement measurement) {
    Optional<Letter> found =
        Arrays.stream(Letter.values())
            .filter(each -> each.type.equals(measurement.getType()))
            .findFirst();
    if (found.isEmpty()) {
      losses.refuse(measurement, "observations of the type " + measurement.getType());
      return "";
    }
    Letter letter = found.get();
    Options options =
        losses.neededSettings(
            measurement, "instrumentHeight", "targetHeight", "backsightHeight", "frame", "epoch");
    Card card = head(letter.name(), measurement);
    if (letter.angular) {
      angle(card, measurement);
    } else {
      card.number(FIELDS, 3, measurement.getValues()[0])
          .number(FIELDS, 7, Math.sqrt(measurement.getCovariance()[0]));
    }
    if (letter.isSighted()) {
      card.number(FIELDS, 8, options.number("instrumentHeight", Quantity.LENGTH, 0))
          .number(FIELDS, 9, options.number("targetHeight", Quantity.LENGTH, 0));
    }
    return card.toString();
  }

  /** A set is ignored if its first direction is, so one that is used goes first. */
  private String directions(List<Measurement> set) {
    StringBuilder text = new StringBuilder();
    for (Measurement each :
        set.stream().sorted(Comparator.comparing(one -> !one.isEnabled())).toList()) {
      losses.neededSettings(each, "set", "instrumentHeight", "targetHeight", "frame", "epoch");
      text.append(
          angle(
              text.isEmpty()
                  ? head("D", each).left(FIELDS, 2, Integer.toString(set.size() - 1))
                  : new Card(each.isEnabled() ? "D" : "D*", each)
                      .left(FIELDS, 2, each.getPoints()[1]),
              each));
    }
    return text.toString();
  }

  private String gnss(List<Measurement> members) {
    Measurement first = members.get(0);
    Function<Measurement, List<Object>> kind =
        each ->
            List.of(
                each.getType(),
                each.isEnabled(),
                each.getSettings().stream().map(Setting::getValue).toList());
    if (members.stream().map(kind).distinct().count() > 1) {
      losses.refuse(
          first,
          "a cluster whose members differ in type or options, or of which only some are switched off");
      return "";
    }
    Options options = losses.neededSettings(first, "frame", "epoch", "orthometric");
    boolean geodetic = "geodeticCoordinates".equals(first.getType());
    String letter = !"vector".equals(first.getType()) ? "Y" : members.size() > 1 ? "X" : "G";
    Card head = head(letter, first);
    if ("Y".equals(letter)) {
      head.left(FIELDS, 1, !geodetic ? "XYZ" : options.flag("orthometric") ? "LLH" : "LLh");
    }
    head.left(FIELDS, 2, "G".equals(letter) ? "" : Integer.toString(members.size()));
    IntStream.range(0, 4).forEach(i -> head.right(HEAD, i, "1.00"));
    head.right(HEAD, 4, options.find("frame").map(Value::text).orElse(""))
        .right(
            HEAD, 5, options.find("epoch").map(epoch -> Notation.date(epoch.epoch())).orElse(""));
    Covariance covariance =
        Covariance.ofTriangle(
            first.getCovariance() == null
                ? first.getGroup().getCovariance()
                : first.getCovariance());
    if (geodetic) {
      covariance =
          covariance.mapped(
              members.stream()
                  .flatMap(
                      each ->
                          IntStream.range(0, 3)
                              .mapToObj(
                                  i ->
                                      Xyz.AXES
                                          .get(i)
                                          .times(1 / Places.metres(each.getValues()).get(i))))
                  .toList());
    }
    StringBuilder text = new StringBuilder();
    for (int member = 0; member < members.size(); member++) {
      text.append(member == 0 ? head : head(letter, members.get(member)));
      data(text, members.get(member), 3 * member, covariance, geodetic);
    }
    return text.toString();
  }

  private static void data(
      StringBuilder text, Measurement member, int first, Covariance covariance, boolean geodetic) {
    for (int left = first; left < covariance.size(); left += 3) {
      for (int row = 0; row < 3; row++) {
        Card card = new Card("", member);
        if (left == first && geodetic && row < 2) {
          card.right(DATA, 0, Notation.packed(member.getValues()[row]));
        } else if (left == first) {
          card.number(DATA, 0, member.getValues()[row]);
        }
        for (int i = 0; i < (left == first ? row + 1 : 3); i++) {
          card.number(DATA, 1 + i, covariance.get(first + row, left + i));
        }
        text.append(card);
      }
    }
  }

  private static Card head(String letter, Measurement measurement) {
    Card card = new Card(letter + (measurement.isEnabled() ? "" : "*"), measurement);
    IntStream.range(0, measurement.getPoints().length)
        .forEach(i -> card.left(FIELDS, i, measurement.getPoints()[i]));
    return card;
  }

  private static Card angle(Card card, Measurement measurement) {
    List<String> parts = Notation.sexagesimal(measurement.getValues()[0], 5);
    IntStream.range(0, 3).forEach(i -> card.right(FIELDS, 4 + i, parts.get(i)));
    return card.number(FIELDS, 7, Math.sqrt(measurement.getCovariance()[0]) / Letter.ARCSEC);
  }
}
