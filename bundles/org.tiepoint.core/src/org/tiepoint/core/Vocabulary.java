package org.tiepoint.core;

import java.util.List;
import java.util.stream.Stream;
import org.tiepoint.api.declaration.OptionSpec;

/** The options that the core itself reads, by the statement that takes them. */
public final class Vocabulary {
  private static final OptionSpec HOLD =
      option(
          "hold", "any", "", "Parameters kept at zero or at a given value: [rx, scale = 1 ppm].");
  private static final OptionSpec PRIOR =
      option("prior", "any", "", "Parameters known beforehand: [scale = 0 ppm +- 3 ppm].");
  private static final OptionSpec ELLIPSOID_NAME =
      option("ellipsoid", "text", "", "A built-in or defined ellipsoid; GRS80 if none is named.");

  private static final OptionSpec PROJECTION =
      option("projection", "text", "", "Of eastings and northings: UTM55S, or a PROJ string.");

  private static final OptionSpec FRAME_NAME =
      option("frame", "text", "", "The reference frame, such as ITRF2014 or GDA2020.");
  private static final OptionSpec EPOCH =
      option("epoch", "epoch", "", "The time at which the values hold: 2020.5 or 2020-07-02.");

  /** Of anything that is given in a reference frame. */
  public static final List<OptionSpec> OF_FRAME = List.of(FRAME_NAME, EPOCH);

  /** Of the definition of a frame. */
  public static final List<OptionSpec> FRAME =
      Stream.concat(
              Stream.of(
                  option(
                      "from",
                      "text",
                      "",
                      "The frame from which the parameters lead into this one."),
                  choice(
                      "convention",
                      "coordinate-frame position-vector",
                      "The sense of the rotations."),
                  option(
                      "referenceEpoch",
                      "epoch",
                      "",
                      "When the parameters hold, if they have rates."),
                  option(
                      "plateFixed",
                      "flag",
                      "",
                      "Whether points keep their coordinates in it; by default, as in the other frame."),
                  option("scale", "ratio", "", "The difference of scale."),
                  option("dscale", "ratioRate", "", "The rate of the scale.")),
              Stream.of("x", "y", "z")
                  .flatMap(
                      axis ->
                          Stream.of(
                              option("t" + axis, "length", "", "A translation."),
                              option("r" + axis, "angle", "", "A rotation."),
                              option("dt" + axis, "velocity", "", "The rate of a translation."),
                              option("dr" + axis, "angleRate", "", "The rate of a rotation."))))
          .toList();

  /** Of the run as a whole. */
  public static final List<OptionSpec> RUN =
      List.of(
          option("title", "text", "", "A heading for the outputs."),
          option("solver", "text", "", "The id of a solver; chosen by size if none is named."),
          option("tolerance", "length", "0.01 mm", "Iteration ends when no point moves by more."),
          option("maxIterations", "integer", "30", "The most iterations."),
          option(
              "confidence",
              "number",
              "0.95",
              "The level of the global test and the error regions."),
          option(
              "significance",
              "number",
              "0.001",
              "The chance that a sound observation fails its test."),
          option("power", "number", "0.8", "The chance of finding a minimal detectable bias."),
          choice(
              "outliers",
              "keep snoop huber l1",
              "Keep failing observations, remove them, or weaken them."),
          choice(
              "outlierTest", "baarda pope", "Whether snooping trusts the sigmas, or scales them."),
          option(
              "varianceComponents",
              "any",
              "",
              "Estimate variances by some of network, type, instrument, group, vertical."),
          option(
              "stationTests",
              "flag",
              "",
              "Whether common points are tested; if not set, unless that takes long."),
          option("recover", "flag", "", "List the private parameters in the result too."),
          HOLD,
          PRIOR);

  /** Of reading a file. */
  public static final List<OptionSpec> IMPORT =
      List.of(
          option("format", "text", "", "The id of an importer; recognised if none is named."),
          option("encoding", "text", "", "The encoding of the text, if it is not UTF-8."));

  /** Of an ellipsoid. */
  public static final List<OptionSpec> ELLIPSOID =
      List.of(
          option("a", "length", "", "The semi-major axis."),
          option("b", "length", "", "The semi-minor axis."),
          option("inverseFlattening", "number", "", "1/f, in place of b."));

  /** Of a network or its datum. */
  public static final List<OptionSpec> NETWORK =
      List.of(
          ELLIPSOID_NAME,
          new OptionSpec(
              "space",
              "choice",
              List.of("geocentric", "ellipsoid", "local"),
              "",
              "Full 3D, 2D on the ellipsoid, or flat; by default, what the coordinates are in."),
          choice("axes", "ne en sw ws nw wn se es", "In a local network, where x and y point."),
          PROJECTION,
          option("geoid", "file", "", "A grid of geoid heights: NTv2 (.gsb) or GTX."),
          new OptionSpec(
              "geoidInterpolation",
              "choice",
              List.of("bicubic", "dynadjust", "bilinear"),
              "",
              "How the grid is read between nodes; by default dynadjust for NTv2, bicubic for GTX."),
          option("free", "flag", "", "Inner constraints over all points, on whatever is free."),
          option(
              "derive",
              "points",
              "",
              "Values to give with their sigmas: [distance A B, azimuth A B]."),
          option("relative", "points", "", "Relative error ellipses: [A B, A C], or observed."),
          option(
              "skipUnplaced",
              "flag",
              "",
              "Leave out points without start coordinates, with a warning."),
          FRAME_NAME,
          EPOCH,
          option("initialPoint", "point", "", "The origin point of the datum."));

  /** Of a point. */
  public static final List<OptionSpec> POINT =
      List.of(
          option("description", "text", "", "Free text."),
          option(
              "discontinuities",
              "any",
              "",
              "Epochs at which it jumped. Later observations of any type go to NAME@EPOCH."),
          option("geoidHeight", "length", "", "N, the height of the geoid above the ellipsoid."),
          option("xi", "angle", "", "The deflection of the vertical to the north."),
          option("eta", "angle", "", "The deflection of the vertical to the east."),
          FRAME_NAME,
          EPOCH,
          PROJECTION,
          choice(
              "dimension", "3 2 1", "Whether all of it is adjusted, its position or its height."));

  /** Of any observation; also of a group, an instrument or a network, for all that they hold. */
  public static final List<OptionSpec> OBSERVATION =
      List.of(
          option("sigma", "any", "", "The standard deviation: 2 mm + 2 ppm, or [3, 3, 6] mm."),
          option(
              "commonSigma",
              "any",
              "",
              "An error that all the observed coordinates share: 1 m, or one for each component."),
          option("varianceScale", "number", "", "A factor on the variances and covariances."),
          option("singular", "flag", "", "Take what has no variance as exact, not as a mistake."),
          option(
              "maxMisclosure",
              "length",
              "",
              "Leave it out if it misses the start coordinates by more; 0 is no limit."),
          FRAME_NAME,
          EPOCH,
          option("instrument", "text", "", "An instrument, whose options then apply."));

  /** Of a weighted constraint. */
  public static final List<OptionSpec> WEIGHT =
      List.of(option("sigma", "any", "", "One length, or one for each component."));

  /** Of any combination. */
  public static final List<OptionSpec> COMBINATION =
      List.of(
          HOLD,
          PRIOR,
          option("alias", "points", "", "Points with two names: [sourceName = targetName]."),
          option(
              "exclude", "points", "", "Source points that are not matched, but only transformed."),
          option(
              "compare",
              "any",
              "",
              "Other models for the same data: [veis, bursa hold [rx, ry]]."));

  private Vocabulary() {}

  private static OptionSpec option(String name, String kind, String defaultValue, String help) {
    return new OptionSpec(name, kind, List.of(), defaultValue, help);
  }

  /** The first choice is the default. */
  private static OptionSpec choice(String name, String choices, String help) {
    List<String> words = List.of(choices.split(" "));
    return new OptionSpec(name, "choice", words, words.get(0), help);
  }
}
