package dev.fluxcheck.internal.formats.cases;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.fluxcheck.internal.model.problem.Node;
import dev.fluxcheck.internal.support.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON, with comments and trailing commas. */
final class JsonDocument extends Document {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  @Override
  Node read(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new Fault(1, "the file is empty");
      }
      Node root = value(parser, 0);
      if (parser.nextToken() != null) {
        throw new Fault(
            parser.currentTokenLocation().getLineNr(),
            "there is more text after the end of the JSON");
      }
      return root;
    } catch (JacksonException e) {
      String problem =
          String.valueOf(e.getOriginalMessage())
              .replaceAll(
                  "(?s) \\((start marker|for \\w+ starting) at.*|, from `.*|: enable `.*", "");
      throw new Fault(
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "this is not valid JSON: " + problem);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node value(JsonParser parser, int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    count(line, depth, 0);
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(item(value(parser, depth + 1), line));
      }
      return new Node.Items(line, List.copyOf(items));
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Node> fields = new LinkedHashMap<>();
      boolean constants = "constants".equals(parser.currentName());
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        Node value = value(parser, depth + 1);
        put(fields, key, constants && value.equals(NOTHING) ? new Node.Text(line, "") : value);
      }
      return new Node.Fields(line, fields);
    }
    return parser.currentToken() == JsonToken.VALUE_NULL
        ? NOTHING
        : new Node.Text(line, parser.getText());
  }
}
