package org.tiepoint.observations.satellite;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Reads the Type II records of the BC-4 network: Reilly et al. (1973), figure 2.2. */
public final class TypeTwoImporter implements Importer {
  private static final Pattern EVENT = Pattern.compile(".[ \\d]{4}\\d\\d[ \\d]\\d");
  private static final Pattern PLATE = Pattern.compile(".[ \\d]{4}\\d.{24}[ \\d]{5}\\d");
  private static final int TERMS_PER_CARD = 4;
  private static final int TERM_WIDTH = 20;

  @Override
  public Match recognise(Input input) {
    List<String> cards =
        input
            .head()
            .lines()
            .filter(card -> !card.isBlank())
            .map(String::stripTrailing)
            .limit(2)
            .toList();
    return cards.size() == 2
            && EVENT.matcher(cards.get(0)).matches()
            && PLATE.matcher(cards.get(1)).matches()
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (BufferedReader reader = input.text()) {
      Cards cards = new Cards(reader, input);
      cards.expect("its first event");
      while (!cards.text().isEmpty()) {
        Source header = cards.source();
        try {
          event(cards, context.network());
          cards.advance();
        } catch (InputException e) {
          e.errors().forEach(context.diagnostics()::add);
          skipToEvent(cards, header);
        }
      }
    }
  }

  private static void skipToEvent(Cards cards, Source faulty) throws IOException {
    boolean more = true;
    while (more && (cards.source().equals(faulty) || !EVENT.matcher(cards.text()).matches())) {
      more = cards.advance();
    }
  }

  private static void event(Cards cards, Network network) throws IOException {
    int event = cards.whole(2, 6, "the number of an event");
    int plates = cards.whole(7, 7, "the number of stations");
    int images = cards.whole(8, 9, "the number of images");
    cards.endsAt(9, "the header of an event");
    for (int plate = 1; plate <= plates; plate++) {
      cards.expect("plate " + plate + " of event " + event);
      plate(cards, network, event, images);
    }
  }

  private static void plate(Cards cards, Network network, int event, int eventImages)
      throws IOException {
    String station = Integer.toString(cards.whole(2, 6, "the number of a station"));
    int images = cards.whole(35, 36, "the number of images on the plate");
    cards.endsAt(36, "the header of a plate");
    if (images > eventImages) {
      throw new InputException(
          cards.source(),
          "the plate has " + images + " images, but its event has only " + eventImages);
    }
    if (images == 0) {
      return;
    }
    Group plate = Elements.group(network, cards.source());
    Elements.set(plate, "event", Integer.toString(event));
    plate.setCovariance(covariance(cards, 2 * images));
    for (int i = 0; i < images; i++) {
      cards.expect("the last image of station " + station + " in event " + event);
      int image = cards.whole(1, 2, "the number of an image");
      double hourAngle = cards.real(3, 18, "the hour angle in radians");
      double declination = cards.real(19, 34, "the declination in radians");
      cards.endsAt(34, "an image");
      Measurement direction =
          Elements.measurement(
              network,
              cards.source(),
              Sighting.HOUR_ANGLE,
              List.of(station),
              hourAngle,
              declination);
      direction.setGroup(plate);
      Elements.set(direction, "image", Integer.toString(image));
    }
  }

  /** The cards hold the upper triangle by rows. */
  private static double[] covariance(Cards cards, int size) throws IOException {
    double[] triangle = new double[Covariance.index(size, 0)];
    int term = 0;
    int end = 0;
    for (int row = 0; row < size; row++) {
      for (int column = row; column < size; column++) {
        if (term % TERMS_PER_CARD == 0) {
          cards.expect("the end of the covariance matrix");
        }
        end = (term % TERMS_PER_CARD + 1) * TERM_WIDTH;
        triangle[Covariance.index(row, column)] =
            cards.real(end - TERM_WIDTH + 1, end, "a covariance in square radians");
        term++;
      }
    }
    cards.endsAt(end, "the covariance matrix");
    return triangle;
  }
}
