package org.tiepoint.dsl.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.io.Elements;
import org.tiepoint.dsl.syntax.Scope;
import org.tiepoint.dsl.tie.BlockStatement;
import org.tiepoint.dsl.tie.GroupStatement;
import org.tiepoint.dsl.tie.ObservationStatement;
import org.tiepoint.dsl.tie.OptionsStatement;
import org.tiepoint.dsl.tie.Statement;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Setting;

/** A block of one observation type, or a group of any. */
final class GroupScope implements Scope {
  private final Observations observations;
  private final Group group;
  private final Optional<Declaration> type;
  private final List<String> leading;
  private final boolean off;
  private final List<Setting> settings = new ArrayList<>();
  private final List<Measurement> members = new ArrayList<>();
  private boolean whole = true;

  private GroupScope(
      Observations observations,
      Source place,
      Optional<Declaration> type,
      List<String> leading,
      boolean off) {
    this.observations = observations;
    this.type = type;
    this.leading = leading;
    this.off = off;
    group = Elements.group(observations.network(), place);
  }

  static Scope mixed(GroupStatement statement, Source place, Observations observations) {
    GroupScope scope =
        new GroupScope(observations, place, Optional.empty(), List.of(), statement.isOff());
    if (statement.getName() != null) {
      scope.group.setName(Settings.name(statement.getName(), place));
    }
    scope.keep(Settings.of(statement.getOptions(), place));
    return scope;
  }

  static Scope typed(
      Declaration type, BlockStatement block, Source place, Observations observations) {
    List<String> names = block.getNames();
    if (block.getBody() == null) {
      throw withoutBody(type, block, place);
    }
    boolean named = names.size() > 1 && "as".equals(names.get(names.size() - 2));
    List<String> leading = named ? names.subList(0, names.size() - 2) : names;
    if (leading.size() > type.roles().size()) {
      throw Observations.wrongPoints(type, leading, place);
    }
    GroupScope scope =
        new GroupScope(observations, place, Optional.of(type), List.copyOf(leading), block.isOff());
    if (named) {
      scope.group.setName(Settings.name(names.get(names.size() - 1), place));
    }
    scope.keep(Settings.of(block.getOptions(), place));
    return scope;
  }

  private static InputException withoutBody(Declaration type, BlockStatement block, Source place) {
    if (block.getOptions().stream().anyMatch(option -> option.getValue().contains(":"))) {
      return new InputException(
          place, "options go after the values: " + form(type) + "  NAME = VALUE");
    }
    return new InputException(
        place,
        block.getNames().size() > type.roles().size()
            ? "the colon between the points and the values is missing; write " + form(type)
            : "the line is not complete; write "
                + form(type)
                + ", or end it with { to begin a block");
  }

  private static String form(Declaration type) {
    return Stream.of(
            Stream.of(type.id()),
            type.roles().stream().map(role -> role.toUpperCase(Locale.ROOT)),
            Stream.of(":"),
            type.values().stream().map(value -> value.name().toUpperCase(Locale.ROOT)))
        .flatMap(part -> part)
        .collect(Collectors.joining(" "));
  }

  @Override
  public Scope accept(Statement statement, Source place) {
    if (statement instanceof ObservationStatement observation) {
      Measurement member =
          type.isPresent()
              ? row(type.get(), observation, place)
              : observations.add(observation, place);
      member.setGroup(group);
      member.setEnabled(member.isEnabled() && !off);
      members.add(member);
    } else if (statement instanceof OptionsStatement options) {
      keep(Settings.of(options.getOptions(), place));
    } else if (statement instanceof BlockStatement block && block.getBody() == null) {
      throw new InputException(
          place, "the colon between the points and the values is missing, or the = of an option");
    } else {
      throw new InputException(
          place,
          "the block of line "
              + group.getLine()
              + " holds only observations and options; close it with } first");
    }
    return IGNORED;
  }

  @Override
  public void skipped() {
    whole = false;
  }

  @Override
  public void close() {
    if (!whole) {
      return;
    }
    List<ValueSpec> values = new ArrayList<>();
    members.forEach(
        member -> values.addAll(observations.typeOfBlock(member.getType()).orElseThrow().values()));
    Optional<double[]> covariance = observations.covariance(settings, values);
    Settings.add(group, settings);
    if (covariance.isEmpty()) {
      return;
    }
    group.setCovariance(covariance.get());
    for (Measurement member : members) {
      observations.warnOfSigma(member.getSettings());
      if (member.getCovariance() != null) {
        throw new InputException(
            Source.of(member),
            "the block of line "
                + group.getLine()
                + " gives the covariance of this observation already; remove one");
      }
    }
  }

  private void keep(List<Setting> more) {
    for (Setting setting : more) {
      if (settings.stream().anyMatch(each -> each.getName().equals(setting.getName()))) {
        throw new InputException(
            Source.of(setting),
            setting.getName()
                + " is given twice; an option holds for its whole block, so remove one");
      }
      settings.add(setting);
    }
  }

  /** A first word "off" is a point's name if the row would otherwise be one short. */
  private Measurement row(Declaration declaration, ObservationStatement statement, Source place) {
    List<String> words = statement.getWords();
    boolean switchedOff =
        leading.size() + words.size() > declaration.roles().size() && "off".equals(words.get(0));
    List<String> points = new ArrayList<>(leading);
    points.addAll(words.subList(switchedOff ? 1 : 0, words.size()));
    return observations.add(declaration, points, switchedOff, statement, place);
  }
}
