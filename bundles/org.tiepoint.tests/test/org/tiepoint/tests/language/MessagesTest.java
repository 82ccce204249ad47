package org.tiepoint.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiepoint.tests.Runs;

/** Each fault gets one message, in a surveyor's words, and the lines after it are read. */
class MessagesTest {
  /** The text, with ¶ for a line break; the line of the fault; a part of its message. */
  private static final String CASES =
      """
      distance A B 12.5 m | 1 | the colon between the points and the values is missing; write distance FROM TO : VALUE
      distance A B 12,5 m | 1 | the colon before the values is missing
      distance A B | 1 | the line is not complete
      distance A B : | 1 | the value after the colon is missing
      distance A B : sigma = 1 mm | 1 | the value after the colon is missing
      distance A B : 12,5 m | 1 | '12,5' has a comma in it; write a decimal point
      distance A B : 1.204,5 m | 1 | '1.204,5' has a comma in it
      distance A B : 1 204.5 m | 1 | takes 1 value (value), and has 2 here; a number has no spaces
      distance A B : 12.5 | 1 | '12.5' has no unit; expected a length in m, mm
      distance A B : 12.5 metres | 1 | unknown unit 'metres'
      distance A B : 12.5 gon | 1 | is an angle; expected a length
      distance A B : 1e999 m | 1 | too large
      distance A B : NaN m | 1 | is not a number
      distance A B : 1 m sigma 2 mm | 1 | an option is written NAME = VALUE
      distance A B : 1 m sigma = 2,5 mm | 1 | '2,5' has a decimal comma; write 2.5
      distance A B : 1 m sigma = | 1 | the value of 'sigma' is missing
      distance A B : 1 m sigma = 1 mm sigma = 2 mm | 1 | sigma is given twice
      distance A B : 1 m off | 1 | off goes at the start
      distance A B : 1 m sigma = 1 mm off | 1 | off goes at the start
      distance A B : 1 m// note | 1 | put a space before the //
      distance A B sigma = 1 mm : 1 m | 1 | options go after the values
      distance A, B : 1 m | 1 | separated by spaces, not commas
      distance A : 1 m | 1 | distance takes 2 points (from, to), and has 1 here
      distance A ST. JOHNS : 1 m | 1 | put a name that has spaces in "quotes"
      distance A "ST. JOHNS : 1 m | 1 | is never closed; add a "
      distance A “ST. JOHNS” : 1 m | 1 | write plain double quotes
      distance A 'ST. JOHNS' : 1 m | 1 | write plain double quotes
      distance A "" : 1 m | 1 | a name cannot be empty
      distanse A B : 1 m | 1 | did you mean 'distance'?
      distanses A {¶  B : 1 m¶  C : 1 m¶} | 1 | did you mean 'distance'?
      : 1 m | 1 | the type and the points are missing
      = 1 m | 1 | the name of an option is missing
      azimuth A B : 39 13 26.7 | 1 | an angle is written like
      azimuth A B : 39:13:26.7 | 1 | there is a second colon
      azimuth A B : 39°63'00" | 1 | below 60
      pont A x = 1 m | 1 | did you mean 'point'?
      hello | 1 | 'hello' is no statement and no observation type
      # a note | 1 | a comment begins with //
      # note: this, and that | 1 | a comment begins with //
      point | 1 | something is missing after 'point'; write point NAME
      point A 100 200 | 1 | each coordinate needs its name and unit; write point NAME x =
      point A x = 100 | 1 | x: '100' has no unit
      point A X = 100 m | 1 | write x in place of X
      point A x = 1 m lat = 1 deg | 1 | point A mixes x and lat
      point A h = 1 m H = 2 m | 1 | has both h and H
      point A lat = 91 deg | 1 | is beyond 90°
      point A lat = 21°46'E | 1 | are lat and lon exchanged?
      point A\u0000 | 1 | control character U+0000
      network a¶  point A¶} | 1 | the { is missing at the end
      network a on {¶} | 1 | write network NAME on DATUM {
      network a on D {¶}¶network a on E {¶} | 3 | is on datum D already
      network a {¶  network b {¶  }¶} | 2 | cannot be inside a network
      network a {¶  directions A {¶    B : 0 gon¶  distance A B : 1 m¶  fix A¶} | 2 | never closed; add a } before line 4
      network a { } point A | 1 | follows a closing }
      directions A¶  B : 0 gon¶  C : 1 gon¶} | 1 | end it with { to begin a block
      directions A B C {¶} | 1 | takes 2 points
      directions A {¶  B 0 gon¶} | 2 | the colon between the points and the values is missing
      directions A {¶  point B¶} | 2 | holds only observations and options
      directions A sigma = 1 cc {¶  sigma = 2 cc¶} | 2 | sigma is given twice
      combine a -> b using bursa¶{¶  hold = rx¶} | 2 | a { belongs at the end of the line
      } | 1 | this } closes nothing
      hold = [rx, ry¶point A | 1 | the [ on this line is never closed
      hold = rx] | 1 | this ] closes nothing
      hold = [[[[[[[[[1]]]]]]]]] | 1 | nested more than 8 deep
      sigma = 1 mm¶sigma = 2 mm | 2 | sigma is set to 1 mm already
      point A¶  geoidHeight = 3 m | 2 | holds for the whole block, not only for the line above
      datum D {¶  point A¶} | 2 | hold only options
      constraints {¶  point A¶} | 2 | hold only fix, weight and inner
      fix | 1 | write fix A, B
      fix A in north, east | 1 | components go in brackets: in [north, east]
      fix A in [nort] | 1 | did you mean 'north'?
      inner A, B | 1 | unknown motion 'A'
      combine a->b using bursa | 1 | with spaces around the arrow
      combine a -> b using bursaa | 1 | did you mean 'bursa'?
      include "absent.tie" | 1 | cannot read
      off include "a.tie" | 1 | write off import
      format one | 1 | the format is a whole number
      point A¶format 1 | 2 | must be the first statement
      distance A B : 1 m covariance = 4 mm2 | 1 | write its numbers in [ ]
      distance A B : 1 m covariance = [4 mm2] | 1 | the unit goes after the ]
      distance A B : 1 m covariance = [4] | 1 | needs the squared unit of a length
      distance A B : 1 m covariance = [4] mm | 1 | 'mm' is not a squared unit
      distance A B : 1 m covariance = [4] mm2 m2 | 1 | two units for a length
      distance A B : 1 m covariance = [4] mm2 sigma = 1 mm | 1 | sigma has no effect
      THREE covariance = [9, 3, 4, 1, 1, 36] mm2 } | 4 | say which triangle this is
      THREE covariance = upper [[9] [3 4] [1 1 36]] mm2 } | 4 | its rows have the lengths of the lower triangle
      THREE covariance = [9, 3, 4, 1] mm2 } | 4 | it has 4 numbers, but 3 values need 6 for a triangle or 9
      THREE covariance = [9 3 1  3 4 1  1 2 36] mm2 } | 4 | not symmetric: row 3, column 2 has 2.0, and row 2, column 3 has 1.0
      THREE covariance = [9,5 4,5 36,5] mm2 } | 4 | may be decimal commas
      THREE correlation = [0.1, 0.1, 0.1] } | 4 | it needs the sigmas beside it
      THREE sigma = 1 mm correlation = [0.1, 1.1, 0.1] } | 4 | 1.1 is out of place
      THREE sigma = 1 mm correlation = [0.1, 0.1, 0.1] mm } | 4 | it takes no unit
      THREE sigma = [1, 2] mm correlation = [0.1, 0.1, 0.1] } | 4 | it has 2 numbers for 3 values
      THREE sigma = 0 mm correlation = [0.1, 0.1, 0.1] } | 4 | must be above zero
      THREE covariance = [1] mm2 correlation = [0.1] } | 4 | holds the correlations already
      distances A covariance = [1] mm2 {¶B : 1 m covariance = [1] mm2¶} | 2 | gives the covariance of this observation already
      distances A covariance = [1, 0, 1] mm2 {¶B : 1¶C : 1 m¶} | 2 | has no unit
      """;

  static Stream<Arguments> cases() {
    return CASES
        .lines()
        .map(line -> line.split(" \\| "))
        .map(parts -> Arguments.of(parts[0], parts[1], parts[2]));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void oneMessage(String text, String line, String phrase) {
    String whole =
        text.replace("THREE ", "distances A { B : 1 m¶C : 1 m¶D : 1 m¶").replace('¶', '\n');
    List<String> messages = Texts.messages(whole + "\npoint Z\n");
    assertEquals(1, messages.size(), text + " gives " + messages);
    assertTrue(
        messages.get(0).startsWith(line + ": ") && messages.get(0).contains(phrase),
        text + " gives " + messages);
  }

  @Test
  void allFaultsInOneRun() {
    List<String> messages =
        Texts.messages(
            """
            network a {
              point A x = 1,5 m
              hold = [rx
              point B
              distance A B 1 m
              directions A {
                B : 1
                "C : 0 gon
              }
              fix
            }
            """);
    assertEquals(
        List.of("2", "3", "5", "7", "8", "10"),
        messages.stream().map(each -> each.split(":")[0]).toList());
  }

  @Test
  void aFileThatIsCutShort() {
    String text = Texts.SAMPLE.substring(0, Texts.SAMPLE.indexOf("    off 007"));
    assertEquals(
        List.of(
            "13: the { on this line is never closed; add a }, or check whether the file is cut short"),
        Texts.messages(text));
  }

  @Test
  void aNewerFormatIsRefusedUnread() {
    assertEquals(
        List.of(
            "2: this file is in format 2 of the language, and this version of Tiepoint reads up to format 1; use a newer Tiepoint"),
        Texts.messages("// later\nformat 2\nwhat ] ever"));
  }

  @Test
  void limits() {
    Runs.assertRefused(
        () -> Texts.project("point A\npoint " + "B".repeat(1_000_000)),
        ":2: error: the line has more than a million characters");
    Runs.assertRefused(
        () -> Texts.project("group {\n".repeat(50_000)),
        ":17: error: braces are nested more than 16 deep");
    Runs.assertRefused(() -> Texts.project("a = " + "[".repeat(50_000)), "nested more than 8 deep");
    Runs.assertRefused(
        () -> Texts.project("]\n".repeat(5000)), ":1000: error: reading stops after 1000 faults");
  }
}
