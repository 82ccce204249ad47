package org.tiepoint.tests.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tiepoint.tests.Runs;

/** Writes small workbooks, laid out as ECMA-376 has them. */
final class Xlsx {
  private Xlsx() {}

  /**
   * The parts of a workbook with these sheets. Style 1 is a date, and style 2 pads to three digits.
   */
  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new TreeMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links =
        new StringBuilder(
            "<Relationship Id='t' Type='x/sharedStrings' Target='sharedStrings.xml'/><Relationship Id='s' Type='x/styles' Target='/xl/styles.xml'/>");
    for (int i = 0; i < sheets.length; i++) {
      names.append("<sheet name='S%d' r:id='r%1$d'/>".formatted(i));
      links.append(
          "<Relationship Id='r%d' Type='x/worksheet' Target='worksheets/sheet%1$d.xml'/>"
              .formatted(i));
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet><dimension ref='A1'/><sheetData>" + sheets[i] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml", "<workbook xmlns:r='urn:r'><sheets>" + names + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>Station</t></si><si><r><t>Lati</t></r><r><t>tude</t></r></si><si><t>lon</t></si><si><t>h</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    return parts;
  }

  static Path write(Map<String, String> parts) throws IOException {
    Path file = Runs.write("book.xlsx", "");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
