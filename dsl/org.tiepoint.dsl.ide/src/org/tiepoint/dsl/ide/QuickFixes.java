package org.tiepoint.dsl.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.report.view.Figures;

/** The edits that mend the faults of a line. */
public record QuickFixes(Language language) {
  private static final Pattern MISSPELT =
      Pattern.compile("unknown [\\w ]+ '(.+?)'.*; did you mean '(.+?)'\\?");
  private static final Pattern UNDECLARED = Pattern.compile("unknown point '(.+)' in network");
  private static final Pattern BARE =
      Pattern.compile("'(\\S+)' (?:has no unit; expected|does not suit .* which needs) (.*)");

  /** A way to mend a fault. */
  public record Fix(String title, Edit edit) {}

  /** For the faults that the latest analysis found on a line. */
  public List<Fix> at(Span place) {
    Language.Analysis analysis = language.latest(place.file());
    Script script = language.script(place.file());
    List<Fix> fixes = new ArrayList<>();
    for (Diagnostic fault : analysis.messages()) {
      if (fault.source().line() == place.line() + 1
          && analysis.place(fault).file().equals(place.file())) {
        for (Word word : script.words(place.line())) {
          mend(fault.message(), word, script, fixes);
        }
      }
    }
    return fixes.stream().distinct().toList();
  }

  private static void mend(String message, Word word, Script script, List<Fix> fixes) {
    Matcher misspelt = MISSPELT.matcher(message);
    if (misspelt.find()
        && word.name().equals(misspelt.group(1))
        && word.isPoint() == message.startsWith("unknown point")) {
      fixes.add(
          new Fix(
              "Change to " + misspelt.group(2),
              new Edit(
                  word.span(),
                  word.isPoint() ? Word.written(misspelt.group(2)) : misspelt.group(2))));
    }
    Matcher undeclared = UNDECLARED.matcher(message);
    if (undeclared.find() && word.isPoint() && word.name().equals(undeclared.group(1))) {
      Clause top =
          word.clause()
              .parent()
              .filter(outer -> !"network".equals(outer.kind()))
              .orElse(word.clause());
      Span start = top.words().get(0).span();
      String end = script.text().contains("\r\n") ? "\r\n" : "\n";
      fixes.add(
          new Fix(
              "Declare point " + word.name(),
              new Edit(
                  new Span(start.file(), start.line(), start.start(), start.start()),
                  "point " + word.text() + end + " ".repeat(start.start()))));
    }
    Matcher bare = BARE.matcher(message);
    if (bare.find() && word.text().equals(bare.group(1))) {
      List<Unit> units =
          Arrays.stream(Quantity.values())
              .filter(kind -> bare.group(2).startsWith(kind.phrase()))
              .flatMap(
                  kind ->
                      Stream.concat(
                          kind.units().stream().limit(2), Stream.of(Figures.smallUnit(kind))))
              .toList();
      lastBare(word)
          .ifPresent(
              last ->
                  units.forEach(
                      unit ->
                          fixes.add(
                              new Fix(
                                  "Add the unit " + unit.symbol(),
                                  new Edit(last.span().after(), " " + unit.symbol())))));
    }
  }

  /** The end of the run of numbers that a word is in, unless a unit follows it. */
  private static Optional<Word> lastBare(Word word) {
    List<Word> words = word.clause().words();
    int at = words.indexOf(word);
    while (at + 1 < words.size()
        && (words.get(at + 1).role() == Word.Role.NUMBER
            || List.of(",", "]").contains(words.get(at + 1).text()))) {
      at++;
    }
    return word.role() != Word.Role.NUMBER
            || at + 1 < words.size() && words.get(at + 1).role() == Word.Role.UNIT
        ? Optional.empty()
        : Optional.of(words.get(at));
  }
}
