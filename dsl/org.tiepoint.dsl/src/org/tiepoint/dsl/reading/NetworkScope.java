package org.tiepoint.dsl.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.dsl.syntax.Lexeme;
import org.tiepoint.dsl.syntax.Scope;
import org.tiepoint.dsl.tie.BlockStatement;
import org.tiepoint.dsl.tie.ConstraintStatement;
import org.tiepoint.dsl.tie.ConstraintsStatement;
import org.tiepoint.dsl.tie.GroupStatement;
import org.tiepoint.dsl.tie.ImportStatement;
import org.tiepoint.dsl.tie.ObservationStatement;
import org.tiepoint.dsl.tie.OptionsStatement;
import org.tiepoint.dsl.tie.PointStatement;
import org.tiepoint.dsl.tie.Statement;
import org.tiepoint.model.Definition;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Setting;

/** The statements of a network. */
final class NetworkScope implements Scope {
  private static final List<String> KEYWORDS =
      List.of(
          "point",
          "network",
          "group",
          "constraints",
          "fix",
          "weight",
          "inner",
          "combine",
          "include",
          "import",
          "format");

  private final ImportContext context;
  private final Supplier<Network> network;
  private final boolean outermost;
  private final Observations observations;

  /**
   * The network is asked for only when there is something to put into it.
   *
   * @param outermost whether options, definitions and included files are the whole project's
   */
  NetworkScope(ImportContext context, Supplier<Network> network, boolean outermost) {
    this.context = context;
    this.network = network;
    this.outermost = outermost;
    observations = new Observations(context, network);
  }

  @Override
  public Scope accept(Statement statement, Source place) {
    if (statement instanceof ObservationStatement observation) {
      observations.add(observation, place);
    } else if (statement instanceof PointStatement point) {
      Points.add(point, place, network.get(), context.catalog());
    } else if (statement instanceof OptionsStatement options) {
      Settings.add(
          outermost ? context.project() : network.get(), Settings.of(options.getOptions(), place));
    } else if (statement instanceof ConstraintStatement constraint) {
      Constraints.add(constraint, place, network.get());
    } else if (statement instanceof ConstraintsStatement) {
      return Constraints.scope(network.get());
    } else if (statement instanceof ImportStatement file) {
      include(file, place);
    } else if (statement instanceof GroupStatement group) {
      return GroupScope.mixed(group, place, observations);
    } else if (statement instanceof BlockStatement block) {
      Optional<Declaration> type = observations.typeOfBlock(block.getKind());
      return type.isPresent()
          ? GroupScope.typed(type.get(), block, place, observations)
          : definition(block, place);
    } else {
      throw new InputException(
          place, "this statement cannot be inside a network; close the network with } before it");
    }
    return IGNORED;
  }

  private void include(ImportStatement statement, Source place) {
    List<Setting> settings = Settings.of(statement.getOptions(), place);
    boolean whole = outermost && statement.isInclude();
    if (whole && statement.isOff()) {
      throw new InputException(
          place, "outside a network, write off import, or make the line a comment with //");
    }
    Optional<Network> target = whole ? Optional.empty() : Optional.of(network.get());
    List<Measurement> all =
        target.<List<Measurement>>map(Network::getMeasurements).orElse(List.of());
    int before = all.size();
    context.include(
        new ImportContext.Inclusion(
            place,
            place.resolve(Settings.name(statement.getFile(), place)),
            target,
            Optional.ofNullable(statement.getType())
                .map(type -> observations.typeOfBlock(type).map(Declaration::id).orElse(type)),
            settings));
    if (statement.isOff()) {
      all.subList(before, all.size()).forEach(measurement -> measurement.setEnabled(false));
    }
  }

  private Scope definition(BlockStatement block, Source place) {
    String kind = block.getKind();
    Optional<String> keyword = Words.nearest(kind, KEYWORDS);
    if (keyword.isPresent()) {
      throw new InputException(place, Words.unknown("statement", kind, List.of(keyword.get())));
    }
    if (kind.startsWith("#") || kind.startsWith("/*")) {
      throw new InputException(place, "a comment begins with //");
    }
    if (block.isOff()
        || block.getNames().size() != 1
        || block.getBody() == null && block.getOptions().isEmpty()) {
      throw notDefinition(block, place);
    }
    Definition definition =
        Elements.definition(
            outermost ? context.project().getDefinitions() : network.get().getDefinitions(),
            place,
            kind,
            Settings.name(block.getNames().get(0), place));
    Settings.add(definition, Settings.of(block.getOptions(), place));
    Scope options = Settings.scope(definition, kind);
    return (statement, line) -> {
      if (statement instanceof ObservationStatement) {
        throw observations.unknownType(kind, place);
      }
      return options.accept(statement, line);
    };
  }

  private InputException notDefinition(BlockStatement block, Source place) {
    if (block.isOff()
        || block.getBody() != null && block.getKind().endsWith("s")
        || observations.resemblesType(block.getKind())) {
      return observations.unknownType(block.getKind(), place);
    }
    return new InputException(
        place,
        ("%s is no statement and no observation type; an option is written NAME = VALUE, and a"
                + " definition KIND NAME { options }")
            .formatted(Lexeme.cite(block.getKind())));
  }
}
