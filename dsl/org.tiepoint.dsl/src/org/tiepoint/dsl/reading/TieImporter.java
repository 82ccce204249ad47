package org.tiepoint.dsl.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;

/** Reads the language. The parser's classes are not loaded until a file is read. */
public final class TieImporter implements Importer {
  private static final Pattern STATEMENT =
      Pattern.compile(
          "^\\h*+(?:format\\h++\\d++\\h*+$|(?:network|datum|ellipsoid|constraints)\\h[^{\\v]*+\\{"
              + "|point\\h[^=\\v]++=|(?:include|import)\\h++\"|combine\\h.*->.*using"
              + "|[a-z]\\w*+(?:\\h++[^\\s:,;]++){1,4}+\\h++:\\h++[-\\d?])",
          Pattern.MULTILINE);

  @Override
  public Match recognise(Input input) {
    if (input.path().toString().toLowerCase(Locale.ROOT).endsWith(".tie")) {
      return Match.CERTAIN;
    }
    return STATEMENT.matcher(input.head()).find() ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (BufferedReader text = input.text()) {
      FileScope.read(text, input.at(0).file(), context);
    }
  }
}
