package io.torsio.documents.sheet;

import io.torsio.services.spi.SavedFormat;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sheet as one HTML file, whose attachments stand in its head. */
final class HtmlSheet implements SavedFormat {
  private static final Pattern ATTACHED =
      Pattern.compile("<meta name=\"torsio:([a-z.]+)\" content=\"([A-Za-z0-9+/=]*+)\"/>");

  static String with(String html, Map<String, byte[]> files) {
    StringBuilder head = new StringBuilder();
    files.forEach(
        (name, content) ->
            head.append("<meta name=\"torsio:")
                .append(name)
                .append("\" content=\"")
                .append(Base64.getEncoder().encodeToString(content))
                .append("\"/>\n"));
    return new StringBuilder(html).insert(html.indexOf("</head>"), head).toString();
  }

  @Override
  public boolean recognises(String start) {
    return start.contains("<") && !start.contains("{") && !start.startsWith(PdfSheet.START);
  }

  @Override
  public Saved read(String source, byte[] file) {
    return SavedCalculation.read(
        source, attachments(new String(file, StandardCharsets.UTF_8)), "sheet.none-in-html");
  }

  /** A damaged one is left out. */
  private static Map<String, byte[]> attachments(String html) {
    Map<String, byte[]> found = new HashMap<>();
    for (Matcher file = ATTACHED.matcher(html); file.find(); ) {
      if (file.group(2).matches("[^=]*+={0,2}") && file.group(2).length() % 4 == 0) {
        found.put(file.group(1), Base64.getDecoder().decode(file.group(2)));
      }
    }
    return found;
  }
}
