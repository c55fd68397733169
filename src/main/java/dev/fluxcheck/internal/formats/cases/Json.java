package dev.fluxcheck.internal.formats.cases;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.model.problem.Node;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes results as JSON. A number that is not finite becomes null, since JSON has no such. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** The object with the format's version, some other fields, and the results. */
  public static String results(Map<String, ?> fields, List<?> results) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("format", CaseFile.FORMAT);
    all.putAll(fields);
    all.put("results", results);
    return of(all);
  }

  /** Maps, lists, strings, numbers, booleans and answers as one line of JSON. */
  public static String of(Object data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(out, data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, Object data) throws IOException {
    if (data instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (data instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (data instanceof Answered answered) {
      write(out, fields(answered));
    } else if (data instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else {
      out.writeObject(data);
    }
  }

  private static Map<String, Object> fields(Answered answered) {
    Result result = answered.result();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", answered.name());
    if (!answered.source().isEmpty()) {
      fields.put("file", answered.source());
    }
    fields.put("check", answered.check());
    fields.put("verdict", answered.verdict());
    fields.put("exact", result.exact());
    fields.put("basis", result.basis().word());
    fields.put("asExpected", answered.surprise().isEmpty());
    if (result.value() instanceof Result.Named named) {
      fields.put("value", named.numbers());
    } else {
      fields.put(
          "value", result.value() instanceof Result.Scalar scalar ? scalar.number() : Double.NaN);
    }
    fields.put("error", result.error());
    fields.put("samples", result.samples());
    fields.put("reason", result.reason());
    fields.put("witness", result.witness());
    return fields;
  }

  /** The texts of a list. */
  public static List<String> texts(String list) {
    return Document.parse(list, true).items().stream().map(Node::text).toList();
  }
}
