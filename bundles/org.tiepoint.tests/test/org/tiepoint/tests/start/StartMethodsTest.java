package org.tiepoint.tests.start;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.tiepoint.geodesy.Xyz;

/** Each construction, in local spaces of both hands and on the ellipsoid, against the truth. */
class StartMethodsTest {
  private static final double EXACT = 0.02;

  /** Known points A to D around the new points P and Q. */
  private static void site(Consumer<Field> survey) {
    for (Field field : Field.everywhere()) {
      field
          .point("A", 0, 0, 10)
          .point("B", 100, 900, 60)
          .point("C", 1000, 700, 250)
          .point("D", 800, -200, -40);
      survey.accept(field.given("A", "B", "C", "D").point("P", 420, 310, 35));
    }
  }

  private static Field withQ(Field field) {
    return field.point("Q", 650, 560, 20);
  }

  @Test
  void polarPointWithItsHeight() {
    site(field -> field.round("A", "B", "P").slopes("P", "A").zenith("A", "P").assertSpace(EXACT));
    site(field -> field.azimuth("P", "A").slopes("A", "P").level("P", "B").assertSpace(0.1));
  }

  @Test
  void intersections() {
    site(
        field ->
            field.round("A", "B", "P").round("B", "P", "C").zenith("P", "B").assertSpace(EXACT));
    site(field -> field.round("A", "B", "P").round("P", "A", "C").assertPlan(EXACT));
    site(field -> field.distances("P", "A", "B", "C").assertPlan(EXACT));
    site(field -> field.round("A", "B", "P").distances("P", "B", "C").assertPlan(EXACT));
  }

  @Test
  void resectionsAndFreeStations() {
    site(field -> field.round("P", "A", "B", "C").assertPlan(EXACT));
    site(
        field ->
            field.round("P", "A", "B").round("P", "C", "D").round("P", "A", "D").assertPlan(EXACT));
    site(
        field ->
            withQ(field)
                .round("P", "A", "Q")
                .round("P", "Q", "B")
                .round("P", "B", "C")
                .distances("P", "Q")
                .assertPlan(EXACT));
    site(field -> field.round("P", "A", "B").distances("P", "A", "B").assertPlan(EXACT));
  }

  @Test
  void stationOnTheLineBetweenTwoTargets() {
    site(field -> field.point("P", 500, 350).round("P", "A", "B", "C").assertPlan(EXACT));
    site(
        field ->
            field
                .point("P", 500, 350)
                .round("P", "A", "C")
                .distances("P", "A", "C")
                .assertPlan(0.5));
  }

  @Test
  void traverses() {
    site(field -> withQ(field).traverse("B", "A", "P", "Q").assertPlan(EXACT));
    site(field -> withQ(field).traverse("A", "P", "Q", "C").assertPlan(0.05));
    site(field -> withQ(field).traverse("A", "P", "Q").azimuth("Q", "P").assertPlan(0.2));
    site(field -> withQ(field).traverse("A", "P", "Q").vector("P", "Q").assertPlan(0.2));
  }

  @Test
  void hansensProblem() {
    site(
        field ->
            withQ(field).round("P", "A", "B", "Q").round("Q", "A", "B", "P").assertPlan(EXACT));
  }

  @Test
  void vectorsOutvoteABlunder() {
    site(
        field ->
            field
                .blunder(0.5)
                .vector("A", "P")
                .vector("P", "B")
                .vector("C", "P")
                .assertSpace(1e-6));
    Field far =
        Field.everywhere()
            .get(2)
            .point("A", 0, 0, 900)
            .point("P", 9e6, 5e6, 4000)
            .point("Q", -3e6, 0, 5);
    far.given("A").vector("A", "P").vector("Q", "P").assertSpace(1e-6);
  }

  @Test
  void blundersAreOutvoted() {
    for (double size : new double[] {0.1, -0.4, 3}) {
      site(
          field ->
              field.blunder(Math.abs(size)).distances("P", "A", "B", "C", "D").assertPlan(EXACT));
      site(
          field ->
              field
                  .blunder(size)
                  .round("A", "B", "C", "D", "P")
                  .distances("A", "P")
                  .assertPlan(EXACT));
      site(
          field ->
              field
                  .blunder(size)
                  .round("A", "P", "B")
                  .round("C", "P", "B")
                  .distances("P", "A", "C")
                  .assertPlan(EXACT));
      site(
          field ->
              field
                  .blunder(size)
                  .round("P", "A", "B", "C")
                  .distances("P", "A", "B", "C")
                  .assertPlan(EXACT));
      site(
          field ->
              field
                  .round("A", "P", "B")
                  .distances("A", "P")
                  .blunder(size)
                  .level("A", "P")
                  .level("B", "P")
                  .level("C", "P")
                  .assertSpace(EXACT));
    }
  }

  @Test
  void anotherNewPointDecidesAnAmbiguity() {
    site(
        field ->
            withQ(field).distances("P", "A", "B", "Q").distances("Q", "C", "D").assertPlan(0.05));
  }

  @Test
  void slopeDistancesAloneInSpace() {
    site(field -> field.point("P", 420, 310, 400).slopes("P", "A", "B", "C", "D").assertSpace(0.1));
    Field flat =
        Field.local()
            .point("A", 0, 0)
            .point("B", 0, 90)
            .point("C", 80, 0)
            .point("D", 70, 70)
            .point("P", 30, 40, 20);
    flat.given("A", "B", "C", "D")
        .slopes("P", "A", "B", "C", "D")
        .assertUnplaced("P", "above or below");
  }

  @Test
  void pointsThatCannotBePlacedSayWhy() {
    site(
        field ->
            field.round("A", "B", "P").assertUnplaced("P", "it has only one direction, from A"));
    site(
        field ->
            field
                .distances("P", "A", "B")
                .assertUnplaced("P", "the distance from A and the distance from B fit two places"));
    site(field -> field.blunder(-0.9).distances("P", "A", "C").assertUnplaced("P", "do not meet"));
    site(
        field ->
            withQ(field)
                .round("A", "P", "Q")
                .assertUnplaced("Q", "neither a distance nor an oriented direction from A"));
    site(field -> field.level("A", "P").assertUnplaced("P", "only height differences"));
    site(field -> field.assertUnplaced("P", "no observation"));
    site(
        field ->
            withQ(field)
                .distances("P", "A", "B", "Q")
                .distances("Q", "A", "B")
                .assertUnplaced("Q", "two places"));
    Field circle =
        Field.local().point("A", 100, 0).point("B", 0, 100).point("C", -100, 0).point("P", 60, -80);
    circle.given("A", "B", "C").round("P", "A", "B", "C").assertUnplaced("P", "danger circle");
  }

  @Test
  void freeNetworkKeepsItsShapeAndHand() {
    Field field =
        withQ(Field.local().point("A", 0, 0, 5).point("P", 420, 310, 9))
            .traverse("A", "P", "Q")
            .level("A", "P")
            .level("Q", "P");
    Xyz back = field.found("A").minus(field.found("P"));
    Xyz fore = field.found("Q").minus(field.found("P"));
    Xyz trueBack = field.truth("A").minus(field.truth("P"));
    Xyz trueFore = field.truth("Q").minus(field.truth("P"));
    assertEquals(trueBack.dot(trueFore), back.dot(fore), 1e-3);
    assertEquals(trueBack.cross(trueFore).z(), back.cross(fore).z(), 1e-3);
    withQ(Field.everywhere().get(2).point("P", 0, 0))
        .vector("P", "Q")
        .assertUnplaced("P", "cannot be placed either");
  }
}
