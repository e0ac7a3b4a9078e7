package io.torsio.catalog.file;

import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Writes a family file of format 1 in format 2. */
final class Migration {
  private Migration() {}

  static String fromFirstFormat(String text, List<String> printedChecks) {
    ObjectMapper mapper = new ObjectMapper();
    try {
      ObjectNode second = mapper.createObjectNode();
      for (Map.Entry<String, JsonNode> member : mapper.readTree(text).properties()) {
        second.set(member.getKey(), member.getValue());
        if (member.getKey().equals("method")) {
          printedChecks.forEach(second.putArray("printedChecks")::add);
        }
      }
      second.put("formatVersion", 2).remove("unprintedChecks");
      return mapper
              .writer(
                  new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)))
              .writeValueAsString(second)
          + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
