package org.tiepoint.dsl.reading;

import java.io.IOException;
import java.io.Reader;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.dsl.syntax.Scope;
import org.tiepoint.dsl.syntax.StatementReader;
import org.tiepoint.dsl.tie.CombineStatement;
import org.tiepoint.dsl.tie.FormatStatement;
import org.tiepoint.dsl.tie.NetworkStatement;
import org.tiepoint.dsl.tie.Statement;
import org.tiepoint.model.CombinationRequest;
import org.tiepoint.model.ModelFactory;
import org.tiepoint.model.Network;

/** The statements outside any braces. Those that belong to a network go to the context's. */
public final class FileScope implements Scope {
  /** The version of the language. */
  public static final int FORMAT = 1;

  private final ImportContext context;
  private final NetworkScope content;
  private boolean begun;
  private String onlyNetwork;

  private FileScope(ImportContext context) {
    this.context = context;
    content = new NetworkScope(context, context::network, !context.nested());
  }

  /** Adds a text in the language to the context's project. */
  public static void read(Reader text, String file, ImportContext context) throws IOException {
    StatementReader.read(text, file, new FileScope(context), context.diagnostics());
  }

  @Override
  public Scope accept(Statement statement, Source place) {
    boolean first = !begun;
    begun = true;
    if (statement instanceof FormatStatement format) {
      return format(format.getVersion(), first, place);
    }
    if (statement instanceof NetworkStatement network) {
      return network(network, place);
    }
    if (statement instanceof CombineStatement combination) {
      return combination(combination, place);
    }
    return content.accept(statement, place);
  }

  private static Scope format(String version, boolean first, Source place) {
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw new InputException(place, "the format is a whole number, as in format " + FORMAT);
    }
    if (Integer.parseInt(version) > FORMAT) {
      throw new StatementReader.Refusal(
          place,
          "this file is in format %s of the language, and this version of Tiepoint reads up to format %d; use a newer Tiepoint"
              .formatted(version, FORMAT));
    }
    if (!first) {
      throw new InputException(place, "format must be the first statement of the file");
    }
    return IGNORED;
  }

  private Scope network(NetworkStatement statement, Source place) {
    String name = Settings.name(statement.getName(), place);
    if (context.nested() && onlyNetwork != null && !onlyNetwork.equals(name)) {
      throw new InputException(
          place,
          "this file is read into network %s, so it can hold only one network; include it outside any network"
              .formatted(context.network().getName()));
    }
    onlyNetwork = name;
    Network network =
        context.nested() ? context.network() : Elements.network(context.project(), place, name);
    if (statement.getDatum() != null) {
      String datum = Settings.name(statement.getDatum(), place);
      if (network.getDatum() != null && !network.getDatum().equals(datum)) {
        throw new InputException(
            place,
            "network %s is on datum %s already, so it cannot be on %s; make two networks and combine them"
                .formatted(network.getName(), network.getDatum(), datum));
      }
      network.setDatum(datum);
    }
    Settings.add(network, Settings.of(statement.getOptions(), place));
    return new NetworkScope(context, () -> network, false);
  }

  private Scope combination(CombineStatement statement, Source place) {
    if (context.nested()) {
      throw new InputException(
          place,
          "this file is read into one network, so it cannot combine networks; include it outside any network");
    }
    CombinationRequest request = place.mark(ModelFactory.eINSTANCE.createCombinationRequest());
    request.setModel(
        context
            .catalog()
            .require(ExtensionPoint.COMBINATION_MODELS, statement.getModel(), place)
            .id());
    request.getSources().addAll(Settings.names(statement.getSources(), place));
    request.setTarget(Settings.name(statement.getTarget(), place));
    Settings.add(request, Settings.of(statement.getOptions(), place));
    context.project().getCombinations().add(request);
    return Settings.scope(request, "combine");
  }
}
