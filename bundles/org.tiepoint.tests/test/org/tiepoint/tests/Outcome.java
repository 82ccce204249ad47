package org.tiepoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.stream.Stream;
import org.tiepoint.cli.Main;

/** What a run of the command line left: its exit status, standard output and standard error. */
public record Outcome(int status, String out, String err) {
  /** Runs the command line inside this JVM, which is far quicker than {@link Product}. */
  public static Outcome of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(out, err, Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  /** Asserts the status, and that standard error holds these phrases and no stack trace. */
  public Outcome assertStatus(int expected, String... phrases) {
    assertEquals(expected, status, this::toString);
    assertHolds(err, phrases);
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  /** Asserts that standard output holds these phrases. */
  public Outcome assertPrinted(String... phrases) {
    assertHolds(out, phrases);
    return this;
  }

  private static void assertHolds(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> "'" + phrase + "' is not in: " + text);
    }
  }
}
