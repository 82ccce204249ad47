package org.tiepoint.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Progress;
import org.tiepoint.dsl.ide.Completion;
import org.tiepoint.dsl.ide.Edit;
import org.tiepoint.dsl.ide.Formatting;
import org.tiepoint.dsl.ide.Hovers;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.dsl.ide.Navigation;
import org.tiepoint.dsl.ide.QuickFixes;
import org.tiepoint.dsl.ide.Run;
import org.tiepoint.dsl.ide.Script;
import org.tiepoint.dsl.ide.Span;
import org.tiepoint.dsl.syntax.Lexeme;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** The services that the workbench and the language server share. */
class LanguageTest {
  private static final String POINTS = "point Alpha z = 0 m\npoint Beta\nfix Alpha\n";
  private final Language language = new Language(Runs.TIEPOINT);
  @TempDir Path folder;

  /** Opens a text, and returns the place of the | in it. */
  private Span open(String name, String text) throws IOException {
    Path file = Span.real(Files.writeString(folder.resolve(name), "// not saved yet"));
    language.documents().edit(file, text.replace("|", ""));
    String before = text.substring(0, Math.max(0, text.indexOf('|')));
    int column = before.length() - before.lastIndexOf('\n') - 1;
    return new Span(file, (int) before.chars().filter(c -> c == '\n').count(), column, column);
  }

  private Script script(Span place) {
    return language.documents().script(place.file(), Progress.NONE);
  }

  private String applied(Span place, List<Edit> edits) {
    List<String> lines = new ArrayList<>(script(place).lines());
    edits.stream()
        .filter(edit -> edit.span().file().equals(place.file()))
        .sorted(Comparator.comparingInt(edit -> -edit.span().start()))
        .forEach(
            edit ->
                lines.set(
                    edit.span().line(),
                    new StringBuilder(lines.get(edit.span().line()))
                        .replace(edit.span().start(), edit.span().end(), edit.text())
                        .toString()));
    return String.join("\n", lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "heightD|;heightDifference",
        "vector Alpha b|;Beta",
        "directions Alpha {~  Be|~};Beta",
        "combine a -> b using mol|;molodensky",
        "combine a -> b using veis {~initialP|~};initialPoint",
        "combine a -> b using veis  initialPoint = Al|;Alpha",
        "distance Alpha Beta : 12 k|;km",
        "distance Alpha Beta : 12 m  sig|;sigma",
        "angle Alpha Beta C : 12 g|;gon",
        "outliers = sn|;snoop",
        "point C  eas|;easting",
        "fix Alpha in [no|;north",
        "instrument edm {~}~distance Alpha Beta : 1 m instrument = |;edm",
        "network n {~ ellipsoid = Clarke186|~};Clarke1866"
      })
  void completes(String text, String label) throws IOException {
    assertEquals(
        List.of(label),
        new Completion(language)
            .at(open("a.tie", POINTS + text.replace('~', '\n'))).stream()
                .map(Completion.Proposal::label)
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "heightDifference Alpha Betta| : 1 m;Change to Beta",
        "heightDifference Alpha Gamma| : 1 m;Declare point Gamma",
        "heightDiference| Alpha Beta : 1 m;Change to heightDifference",
        "heightDifference Alpha Beta : 1.5|;Add the unit m",
        "heightDifference Alpha Beta : 1 m sigmma| = 1 mm;Change to sigma",
        "heightDifference Alpha Beta : 1 m sigma = 2|;Add the unit mm"
      })
  void aQuickFixMendsItsFault(String line, String title) throws IOException {
    Span place =
        open("a.tie", POINTS + "sigma = 1 mm\nheightDifference Alpha Beta : 1.5 m\n" + line);
    List<QuickFixes.Fix> fixes = new QuickFixes(language).at(place);
    Edit edit =
        fixes.stream()
            .filter(fix -> fix.title().equals(title))
            .findFirst()
            .orElseGet(() -> fail(fixes + " " + language.analyse(place.file(), Progress.NONE)))
            .edit();
    language.documents().edit(place.file(), applied(place, List.of(edit)));
    assertEquals(
        List.of(),
        language.analyse(place.file(), Progress.NONE).messages().stream()
            .filter(Diagnostic::isError)
            .toList());
  }

  @Test
  void renamingTouchesPointsAlone() throws IOException {
    Span other = open("points.tie", "point 1|  z = 1 m\npoint 2\n");
    Span main =
        open(
            "main.tie",
            "include \"points.tie\"\nfix 1\nheightDifference 1 2 : 1 m  sigma = 1 mm // 1\nderive = [distance 1 2]\ninnerZone = 1 km");
    Navigation navigation = new Navigation(language);
    List<Edit> edits = navigation.rename(other, "X");
    assertEquals("point X  z = 1 m\npoint 2\n", applied(other, edits));
    assertEquals(
        "include \"points.tie\"\nfix X\nheightDifference X 2 : 1 m  sigma = 1 mm // 1\nderive = [distance X 2]\ninnerZone = 1 km",
        applied(main, edits));
    assertEquals(4, navigation.references(other).size());
    assertEquals(
        List.of(new Span(other.file(), 0, 6, 7)),
        navigation.definitions(new Span(main.file(), 1, 4, 4)));
    Runs.assertRefused(() -> navigation.rename(other, "2"), "would become one");
  }

  @Test
  void aPointOfAnotherFormatIsFoundButNotRenamed() throws IOException {
    Path table =
        Span.real(Files.writeString(folder.resolve("p.csv"), "id,x,y,z\nA,1,2,3\nB,4,5,6\n"));
    Span place = open("a.tie", "import \"p.csv\"\nfix B|");
    assertEquals(List.of(new Span(table, 2, 0, 0)), new Navigation(language).definitions(place));
    Runs.assertRefused(() -> new Navigation(language).rename(place, "C"), "p.csv");
  }

  @Test
  void anIncludedFileIsCheckedAsAPartOfItsProject() throws IOException {
    open("main.tie", POINTS + "include \"part.tie\"");
    Span part =
        open(
            "part.tie",
            "height|Difference Alpha Beta : 1 m sigma = 1 mm\nheightDifference Alpha Beta : 1.002 m sigma = 1 mm");
    assertEquals(List.of(), language.analyse(part.file(), Progress.NONE).messages());
    Run run = language.adjust(part.file(), Map.of(), Progress.NONE);
    assertTrue(
        new Hovers(language)
            .at(part)
            .contains("adjusted 1.0010 m, residual 1.00 mm, redundancy 0.50"));
    open("main.tie", POINTS + "\ninclude \"part.tie\"");
    assertTrue(run.isStale());
    assertFalse(new Hovers(language).at(part).contains("adjusted"));
    assertThrows(
        CancellationException.class,
        () -> language.analyse(part.file(), Language.until(() -> true)));
  }

  @Test
  void formattingAlignsColumnsAndKeepsComments() throws IOException {
    Span place =
        open(
            "a.tie",
            "network n{\n// first\ndistance A Bravo:1.5 m sigma=2 mm // one\n   distance Charlie D : 120.5 m   sigma = 12 mm\n }");
    assertEquals(
"""
network n {
  // first
  distance A       Bravo :   1.5 m  sigma =  2 mm  // one
  distance Charlie D     : 120.5 m  sigma = 12 mm
}""",
        applied(place, Formatting.of(script(place))));
    assertEquals(List.of(new Script.Fold(0, 4)), script(place).folds());
    assertEquals("network n", script(place).outline().get(0).name());
  }

  @Test
  void formattingChangesOnlySpacesAndOnlyOnce() throws IOException {
    for (File example :
        Places.example("").toFile().listFiles((parent, name) -> name.endsWith(".tie"))) {
      String text = Files.readString(example.toPath());
      Span place = open("a.tie", text);
      String formatted = applied(place, Formatting.of(script(place)));
      assertEquals(text.replace("|", "").replace(" ", ""), formatted.replace(" ", ""));
      assertEquals(lexemes(text), lexemes(formatted));
      assertEquals(List.of(), Formatting.of(script(open("a.tie", formatted))), example.getName());
    }
  }

  @Test
  void noHalfWrittenTextUpsetsTheServices() throws IOException {
    String text = Files.readString(Places.example("hybrid.tie"));
    Random random = new Random(7);
    for (int i = 0; i < 300; i++) {
      int cut = random.nextInt(text.length() - 30);
      Span place =
          open(
              "a.tie",
              text.substring(0, cut)
                  + "{}[]:=\" \n".charAt(i % 9)
                  + "|"
                  + text.substring(cut + random.nextInt(30)));
      new Completion(language)
          .at(place)
          .forEach(each -> assertEquals(place.start(), each.replaced().end()));
      assertNotNull(new Hovers(language).at(place));
      assertEquals(
          lexemes(script(place).text()), lexemes(applied(place, Formatting.of(script(place)))));
    }
  }

  private static List<List<String>> lexemes(String text) {
    return Stream.of(text.split("\n", -1))
        .map(line -> Lexeme.of(line, 0).stream().map(each -> each.text().strip()).toList())
        .toList();
  }
}
