package org.tiepoint.tests.language;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.tiepoint.dsl.TieStandaloneSetup;
import org.tiepoint.tests.Runs;

/** Damaged texts are read or refused in plain words. What is read survives a round trip. */
class MutationTest {
  private static final List<String> PIECES =
      List.of(
          "{", "}", "[", "]", ":", ",", "=", "\"", "\\", "\n", "\r", " ", "//", "?", "-", "°", "'",
          "0", ".", "e9", " off ", " in ", " as ", " -> ", "\uffff", "\u0000", "𝛼", ";");
  private static final Pattern JARGON =
      Pattern.compile("RULE_|mismatched|viable|EOF|extraneous|null|Exception");

  @Test
  void everyOutcomeIsAResultOrAMessage() {
    IParser wholeFiles =
        new TieStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
    Random random = new Random(2016);
    int read = 0;
    for (int trial = 0; trial < 400; trial++) {
      String text = mutated(random);
      List<String> messages = assertDoesNotThrow(() -> Texts.messages(text), text);
      messages.forEach(message -> assertFalse(JARGON.matcher(message).find(), message));
      if (messages.isEmpty()) {
        read++;
        // An editor parses whole files with the same grammar, and must agree.
        IParseResult whole = wholeFiles.parse(new StringReader(text));
        assertFalse(whole.hasSyntaxErrors(), text);
        Path once = Texts.converted(Texts.project(text));
        assertEquals(Texts.text(once), Texts.text(Texts.converted(Runs.read(List.of(once)))), text);
      }
    }
    assertTrue(read > 40 && read < 360, "read: " + read);
  }

  private static String mutated(Random random) {
    StringBuilder text = new StringBuilder(Texts.SAMPLE);
    int at = random.nextInt(text.length());
    switch (random.nextInt(8)) {
      case 0 -> text.setLength(at + 1);
      case 1, 2 -> text.delete(at, at + 1 + random.nextInt(6));
      case 3, 4 -> text.replace(at, at + 1, PIECES.get(random.nextInt(PIECES.size())));
      default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
