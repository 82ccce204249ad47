package org.tiepoint.tests.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Elements;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;

/** The sample networks of DynAdjust, against the results of version 1.2.8. */
final class DynAdjustCases {
  private final Path folder;

  private DynAdjustCases(Path folder) {
    this.folder = folder;
  }

  static List<PeerCase> of(Path folder) {
    return new DynAdjustCases(folder).cases();
  }

  private List<PeerCase> cases() {
    String gnss = "gnss-network/gnss-network";
    String urban = "urban-network/urban-network";
    Map<String, String> grid =
        Map.of("geoid", Value.quote(folder.resolve(urban + "-geoid.gsb").toString()));
    Map<String, String> wide =
        Map.of("geoid", Value.quote(folder.resolve(gnss + "-geoid.gsb").toString()));
    Consumer<Project> asRead = DynAdjustCases::ignoreFrames;
    Comparison.Tolerance half = new Comparison.Tolerance(0.002, 5e-4, 0.005);
    return List.of(
        one("gnss-gda2020", gnss + ".stn", gnss + ".msr")
            .with(wide, project -> {}, "Its vectors are transformed from ITRF2008 and ITRF2014."),
        one(
                "gnss-gda2020",
                "gnss-network/rerun/gnss-gda2020.GDA2020.stn",
                "gnss-network/rerun/gnss-gda2020.GDA2020.msr")
            .within(
                Comparison.Tolerance.USUAL,
                "From DynAdjust's transformed files, which are rounded to 0.1 mm."),
        one("gnss-asread", gnss + ".stn", gnss + ".msr")
            .with(wide, asRead, "With the frames ignored."),
        one("gnss-xml-asread", gnss + "stn.xml", gnss + "msr.xml")
            .with(wide, asRead, "With the frames ignored."),
        one("urban", urban + ".stn", urban + ".msr")
            .with(grid, project -> {}, "")
            .within(half, "With the grid."),
        one("urban", urban + ".stn", urban + ".msr", "urban-network/rerun/urban.geo")
            .within(
                new Comparison.Tolerance(0.002, 1e-3, 0.005),
                "With the .geo file, which is rounded to 1 mm."),
        one("urban-xml", urban + "stn.xml", urban + "msr.xml")
            .with(grid, project -> {}, "")
            .within(half, "With the grid."),
        one("urban-nogeoid", urban + ".stn", urban + ".msr").within(half, ""),
        one("apr", "apr/apr.ITRF2008.04.06.2020.stn", "apr/apr.ITRF2008.04.06.2020.msr"),
        one("skye", "skye/skye-tutorial.stn", "skye/skye-tutorial.msr")
            .with(
                Map.of(),
                DynAdjustCases::addPriors,
                "It has no datum, so DynAdjust's hidden prior of 10 m is added, and counted in the degrees of freedom."),
        one("sa-gnss", "sa-gnss/sa-gnss-stn.xml", "sa-gnss/sa-gnss-msr.xml")
            .with(Map.of(), asRead.andThen(DynAdjustCases::addPriors), "")
            .within(
                new Comparison.Tolerance(Double.POSITIVE_INFINITY, 1e-4, 0.005),
                "The same, with the frames ignored. Its v'Pv is printed as zero."),
        one("dsg", "dsg/dsg.stn", "dsg/dsg.msr")
            .with(Map.of(), DynAdjustCases::scaleTwice, "")
            .within(
                new Comparison.Tolerance(Double.POSITIVE_INFINITY, 5e-4, 0.005),
                "DynAdjust applies Vscale twice where there is an Hscale, and so does this run. Its v'Pv ignores the correlations in direction sets."));
  }

  private PeerCase one(String name, String... files) {
    Path result =
        folder.resolve(files[0].split("/")[0]).resolve("rerun").resolve(name + ".simult.adj");
    return PeerCase.of(
        name,
        Stream.of(files).map(folder::resolve).toList(),
        () -> read(result, List.of("skye", "sa-gnss").contains(name)));
  }

  private static void addPriors(Project project) {
    Network network = project.getNetworks().get(0);
    Elements.set(
        Elements.constraint(
            network,
            Source.NONE,
            ConstraintKind.WEIGHT,
            network.getPoints().stream().map(Point::getName).toList(),
            List.of()),
        "sigma",
        "10 m");
  }

  private static void ignoreFrames(Project project) {
    project
        .eAllContents()
        .forEachRemaining(
            each -> {
              if (each instanceof Setting setting && "frame".equals(setting.getName())) {
                setting.setValue("GDA2020");
              }
            });
  }

  private static void scaleTwice(Project project) {
    project.getNetworks().get(0).getMeasurements().stream()
        .filter(each -> "vector".equals(each.getType()))
        .forEach(each -> Elements.set(each, "varianceScale", "5"));
  }

  static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Expected read(Path adjustment, boolean priors) {
    List<String> lines = lines(adjustment);
    List<String> errors = lines(Path.of(adjustment.toString().replaceFirst("adj$", "apu")));
    Map<String, Xyz> sigmas = new HashMap<>();
    for (int i = 0; i < errors.size(); i++) {
      if (errors.get(i).matches("\\S.{19} +-?\\d+\\.\\d{9} .*")) {
        int first = i;
        sigmas.put(
            errors.get(i).substring(0, 20).strip(),
            Xyz.of(
                IntStream.range(0, 3)
                    .mapToDouble(
                        row -> {
                          String[] cells = errors.get(first + row).strip().split(" +");
                          double variance = Double.parseDouble(cells[cells.length - 3 + row]);
                          // Nine decimals of a smaller variance are too few for half a per cent.
                          return variance < 1e-7 ? Double.NaN : Math.sqrt(variance);
                        })
                    .toArray()));
      }
    }
    Map<String, Expected.Place> points = new LinkedHashMap<>();
    for (String line : lines.subList(lines.indexOf("Adjusted Coordinates"), lines.size())) {
      if (line.matches(".{20}[CF]{3} .*")) {
        String name = line.substring(0, 20).strip();
        points.put(
            name,
            new Expected.Place(
                Xyz.of(
                    Stream.of(line.substring(23).strip().split(" +"))
                        .skip(4)
                        .limit(3)
                        .mapToDouble(Double::parseDouble)
                        .toArray()),
                sigmas.get(name)));
      }
    }
    return new Expected(
        (int) figure(lines, "Degrees of freedom") + (priors ? 3 * points.size() : 0),
        figure(lines, "Chi squared"),
        points);
  }

  private static double figure(List<String> lines, String label) {
    return Double.parseDouble(
        lines.stream()
            .filter(line -> line.startsWith(label))
            .reduce((first, last) -> last)
            .orElseThrow()
            .substring(label.length())
            .strip()
            .split(" ")[0]);
  }
}
