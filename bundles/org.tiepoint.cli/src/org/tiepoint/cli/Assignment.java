package org.tiepoint.cli;

/** An argument of the form NAME=VALUE. */
record Assignment(String name, String value) {
  static Assignment parse(String text, String rule, Program program) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw program.wrongUsage(rule + ", not '" + text + "'");
    }
    return new Assignment(parts[0].strip(), parts[1].strip());
  }
}
