package dev.spoonbill.sample.web;

import dev.spoonbill.sample.shop.InvalidRequest;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonException;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a request's values strictly, and names the one that is wrong. JSON-B would turn {@code "2"}
 * into a number and a missing quantity into 0.
 */
final class Input {
  private static final int MAX_BYTES = 16_384;
  private static final int MAX_DEPTH = 20;
  private static final int MAX_TEXT = 100;

  private final JsonObject object;
  private final String path;

  private Input(JsonObject object, String path) {
    this.object = object;
    this.path = path;
  }

  static Input read(InputStream body) throws IOException {
    byte[] bytes = body.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new InvalidRequest("The body is longer than " + MAX_BYTES + " bytes.");
    }
    if (parse(bytes) instanceof JsonObject object) {
      return new Input(object, "");
    }
    throw new InvalidRequest("The body must be one JSON object.");
  }

  private static JsonValue parse(byte[] bytes) {
    try (JsonParser parser = Json.createParser(new StringReader(utf8(bytes)))) {
      requireShallow(utf8(bytes));
      parser.next();
      JsonValue value = parser.getValue();
      return parser.hasNext() ? JsonValue.NULL : value;
    } catch (CharacterCodingException | RuntimeException e) {
      // Parsers report their limits on depth and digits with assorted runtime exceptions.
      throw new InvalidRequest("The body is not valid JSON in UTF-8: " + e.getMessage());
    }
  }

  /** Some parsers have no limit on depth, and would overflow the stack while building the value. */
  private static void requireShallow(String json) {
    try (JsonParser parser = Json.createParser(new StringReader(json))) {
      int depth = 0;
      while (parser.hasNext()) {
        switch (parser.next()) {
          case START_ARRAY, START_OBJECT -> depth++;
          case END_ARRAY, END_OBJECT -> depth--;
          default -> {}
        }
        if (depth > MAX_DEPTH) {
          throw new JsonException("It is nested more than " + MAX_DEPTH + " levels deep.");
        }
      }
    }
  }

  private static String utf8(byte[] bytes) throws CharacterCodingException {
    return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
  }

  String requiredText(String name) {
    if (object.get(name) instanceof JsonString value && !value.getString().isBlank()) {
      return text(path + name, value.getString());
    }
    throw new InvalidRequest(path + name + " must be a text that is not blank.");
  }

  int count(String name, int max) {
    return (int) wholeNumber(name, max);
  }

  long id(String name) {
    return wholeNumber(name, Long.MAX_VALUE);
  }

  static long id(String name, String value) {
    if (!value.matches("[0-9]{1,18}")) {
      throw new InvalidRequest(name + " must be a whole number of at most 18 digits.");
    }
    return Long.parseLong(value);
  }

  List<Input> objects(String name, int max) {
    if (!(object.get(name) instanceof JsonArray array) || array.isEmpty() || array.size() > max) {
      throw new InvalidRequest(path + name + " must be a list of 1 to " + max + " objects.");
    }
    List<Input> objects = new ArrayList<>();
    for (JsonValue value : array) {
      String place = path + name + "[" + objects.size() + "]";
      if (!(value instanceof JsonObject element)) {
        throw new InvalidRequest(place + " must be an object.");
      }
      objects.add(new Input(element, place + "."));
    }
    return objects;
  }

  static String text(String name, String value) {
    if (value.length() > MAX_TEXT) {
      throw new InvalidRequest(name + " must be at most " + MAX_TEXT + " characters long.");
    }
    if (value.codePoints().anyMatch(Input::isUnprintable)) {
      throw new InvalidRequest(name + " must hold only printable characters.");
    }
    return value.strip();
  }

  static boolean flag(String name, String value) {
    if (!value.equals("true") && !value.equals("false")) {
      throw new InvalidRequest(name + " must be true or false.");
    }
    return value.equals("true");
  }

  private static boolean isUnprintable(int codePoint) {
    return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
  }

  private long wholeNumber(String name, long max) {
    if (object.get(name) instanceof JsonNumber value) {
      BigDecimal number = value.bigDecimalValue();
      if (number.compareTo(BigDecimal.ONE) >= 0
          && number.compareTo(BigDecimal.valueOf(max)) <= 0
          && number.stripTrailingZeros().scale() <= 0) {
        return number.longValue();
      }
    }
    throw new InvalidRequest(path + name + " must be a whole number from 1 to " + max + ".");
  }
}
