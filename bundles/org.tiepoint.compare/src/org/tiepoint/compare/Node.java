package org.tiepoint.compare;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Input;

/**
 * A JSON value that knows its line. An accessor that finds another kind throws an {@link
 * InputException}.
 */
record Node(Object value, Source source) {
  /** Reads the value at the parser's token. A list of numbers becomes an array. */
  static Node read(JsonParser parser, Input input) throws IOException {
    Source source = input.at(parser.currentTokenLocation().getLineNr());
    return new Node(
        switch (parser.currentToken()) {
          case START_OBJECT -> members(parser, input);
          case START_ARRAY -> items(parser, input);
          case VALUE_STRING -> parser.getText();
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          case VALUE_NULL -> Double.NaN;
          default -> parser.getDoubleValue();
        },
        source);
  }

  Optional<Node> find(String name) {
    return value instanceof Map<?, ?> members
        ? Optional.ofNullable((Node) members.get(name))
        : Optional.empty();
  }

  Node get(String name) {
    return find(name).orElseThrow(() -> fault("a member '" + name + "'"));
  }

  /** NaN where the member is absent. */
  double number(String name) {
    return find(name).map(member -> member.as(Double.class, "a number")).orElse(Double.NaN);
  }

  String text(String name) {
    return get(name).as(String.class, "text");
  }

  double[] numbers() {
    return as(double[].class, "a list of numbers");
  }

  List<Node> items() {
    return value instanceof double[] none && none.length == 0
        ? List.of()
        : List.of(as(Node[].class, "a list"));
  }

  InputException fault(String expected) {
    return new InputException(source, "this is no result of Tiepoint: expected " + expected);
  }

  <T> T as(Class<T> type, String expected) {
    if (!type.isInstance(value)) {
      throw fault(expected);
    }
    return type.cast(value);
  }

  /** The observations are most of a result, and are not needed. */
  private static Map<String, Node> members(JsonParser parser, Input input) throws IOException {
    Map<String, Node> members = new HashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() == JsonToken.START_ARRAY
          && List.of("observations", "tables", "ellipsoid").contains(name)) {
        parser.skipChildren();
      } else {
        members.put(name, read(parser, input));
      }
    }
    return members;
  }

  private static Object items(JsonParser parser, Input input) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<Node> others = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken().isNumeric()) {
        numbers.add(parser.getDoubleValue());
      } else {
        others.add(read(parser, input));
      }
    }
    return others.isEmpty() ? numbers.build().toArray() : others.toArray(Node[]::new);
  }
}
