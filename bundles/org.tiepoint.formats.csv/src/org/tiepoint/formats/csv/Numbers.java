package org.tiepoint.formats.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows a file's decimal mark. Both marks in one file would leave 1,234 in doubt. */
final class Numbers {
  private static final Pattern DECIMAL = Pattern.compile("\\d([.,])\\d");

  private final boolean commaPossible;
  private String mark = "";

  Numbers(boolean commaPossible) {
    this.commaPossible = commaPossible;
  }

  /** The cell with a decimal point. */
  String plain(String cell) {
    Matcher decimal = DECIMAL.matcher(cell);
    if (!commaPossible || !decimal.find()) {
      return cell;
    }
    if (!mark.isEmpty() && !mark.equals(decimal.group(1))) {
      throw new NumberFormatException(
          "'"
              + cell
              + "' has another decimal mark than the numbers before it; use one, and none for thousands");
    }
    mark = decimal.group(1);
    return cell.replace(',', '.');
  }
}
