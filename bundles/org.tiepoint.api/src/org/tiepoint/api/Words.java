package org.tiepoint.api;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Phrases that messages share. */
public final class Words {
  private static final int MOST_NAMES = 12;

  private Words() {}

  /** "A, B and C", cut short with a count if there are many. */
  public static String list(Collection<String> names) {
    List<String> shown = names.stream().limit(MOST_NAMES).toList();
    if (names.size() > shown.size()) {
      return String.join(", ", shown) + " and " + (names.size() - shown.size()) + " more";
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** "point A", or "points A and B". */
  public static String named(String noun, Collection<String> names) {
    return noun + (names.size() == 1 ? " " : "s ") + list(names);
  }

  /** "1 point", or "3 points". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** "unknown model 'bursaa'; did you mean 'bursa'?", or else with the names that are known. */
  public static String unknown(String what, String name, Collection<String> known) {
    String rest =
        known.isEmpty() ? "" : "; there " + (known.size() == 1 ? "is " : "are ") + list(known);
    return "unknown "
        + what
        + " '"
        + name
        + "'"
        + nearest(name, known).map(near -> "; did you mean '" + near + "'?").orElse(rest);
  }

  /** The known name that a slip of the finger could have turned into this one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    int best = Math.min(2, typed.length() / 3) + 1;
    Optional<String> found = Optional.empty();
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < best) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < best) {
          best = distance;
          found = Optional.of(candidate);
        }
      }
    }
    return found;
  }

  /** Levenshtein's distance. */
  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= one.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= other.length(); j++) {
        int replace = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[other.length()];
  }
}
