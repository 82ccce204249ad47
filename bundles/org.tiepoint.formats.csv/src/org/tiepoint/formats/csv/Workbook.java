package org.tiepoint.formats.csv;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;

/** The parts of an xlsx file (ECMA-376) that its sheets share: names, texts and number formats. */
final class Workbook {
  private static final long MOST_BYTES = 1L << 30;
  private static final int MOST_EXPANSION = 200;
  private final Input input;
  private final ZipFile zip;
  private final Map<String, String> parts = new LinkedHashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final List<String> formats = new ArrayList<>();

  Workbook(Input input, ZipFile zip) throws IOException {
    this.input = input;
    this.zip = zip;
    Map<String, String> targets = new HashMap<>();
    for (XmlElement link : whole("xl/_rels/workbook.xml.rels").children()) {
      String target = link.requireAttribute("Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      targets.put(link.requireAttribute("Id"), part);
      if (link.requireAttribute("Type").endsWith("/sharedStrings")) {
        readTexts(part);
      } else if (link.requireAttribute("Type").endsWith("/styles")) {
        readFormats(whole(part));
      }
    }
    whole("xl/workbook.xml")
        .requireChild("sheets")
        .children()
        .forEach(
            sheet ->
                parts.put(
                    sheet.requireAttribute("name"),
                    targets.getOrDefault(sheet.requireAttribute("id"), "")));
  }

  private void readTexts(String part) throws IOException {
    try (XmlReader xml = open(part)) {
      xml.next();
      for (Optional<XmlElement> item = xml.next(); item.isPresent(); item = xml.next()) {
        texts.add(text(xml.whole(item.get())));
      }
    }
  }

  /** A plain or a styled text. */
  static String text(XmlElement item) {
    return item.child("t")
        .map(XmlElement::text)
        .orElseGet(
            () ->
                item.children("r").stream()
                    .flatMap(run -> run.children("t").stream())
                    .map(
                        piece ->
                            piece.attribute("space").isPresent()
                                ? " " + piece.text() + " "
                                : piece.text())
                    .collect(Collectors.joining())
                    .replaceAll(" +", " "));
  }

  private void readFormats(XmlElement styles) {
    Map<String, String> codes = new HashMap<>();
    IntStream.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47)
        .forEach(date -> codes.put(String.valueOf(date), "d"));
    styles
        .child("numFmts")
        .ifPresent(
            own ->
                own.children()
                    .forEach(
                        each ->
                            codes.put(
                                each.requireAttribute("numFmtId"),
                                each.attribute("formatCode").orElse(""))));
    styles
        .child("cellXfs")
        .ifPresent(
            all ->
                all.children()
                    .forEach(
                        each ->
                            formats.add(
                                codes.getOrDefault(each.attribute("numFmtId").orElse(""), ""))));
  }

  /** The part of the chosen sheet, or else of the only one that has cells. */
  String sheet(Optional<Value> chosen) throws IOException {
    if (chosen.isPresent()) {
      return Optional.ofNullable(parts.get(chosen.get().text()))
          .orElseThrow(
              () ->
                  chosen.get().fault(Words.unknown("sheet", chosen.get().text(), parts.keySet())));
    }
    List<String> filled = new ArrayList<>();
    for (Map.Entry<String, String> sheet : parts.entrySet()) {
      try (Records records = new CellRecords(this, sheet.getValue())) {
        records.next().ifPresent(row -> filled.add(sheet.getKey()));
      }
    }
    if (filled.size() != 1) {
      throw new InputException(
          input.at(0),
          filled.isEmpty()
              ? "the workbook is empty"
              : "the workbook has the sheets "
                  + Words.list(filled)
                  + "; name one, as in sheet = "
                  + Value.quote(filled.get(0)));
    }
    return parts.get(filled.get(0));
  }

  Optional<String> sharedText(String index) {
    return item(texts, index);
  }

  /** The number format of a style; empty for the general one. */
  String format(String style) {
    return item(formats, style).orElse("");
  }

  private static Optional<String> item(List<String> all, String index) {
    return Optional.of(index)
        .filter(text -> text.matches("\\d{1,9}"))
        .map(Integer::valueOf)
        .filter(i -> i < all.size())
        .map(all::get);
  }

  Source at(int row) {
    return input.at(row);
  }

  private XmlElement whole(String part) throws IOException {
    try (XmlReader xml = open(part)) {
      return xml.whole(xml.next().orElseThrow(() -> new ZipException(part)));
    }
  }

  XmlReader open(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new InputException(
          input.at(0),
          "this is no xlsx workbook, since it lacks " + part + "; save it as xlsx or CSV");
    }
    long most = Math.min(MOST_BYTES, (1 << 20) + MOST_EXPANSION * Files.size(input.path()));
    return new XmlReader(
        new Input(
            input.path(),
            StandardCharsets.UTF_8,
            () ->
                new FilterInputStream(zip.getInputStream(entry)) {
                  private long count;

                  @Override
                  public int read(byte[] buffer, int offset, int length) throws IOException {
                    int read = super.read(buffer, offset, length);
                    count += read;
                    if (count > most) {
                      throw new InputException(
                          input.at(0),
                          "the workbook unpacks to more than 1 GiB, or to 200 times its size; save the table as CSV");
                    }
                    return read;
                  }
                }));
  }
}
