package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Makes a sound zip file of well-formed XML out of any text. Mutated as it is, a workbook would
 * nearly always be refused by the zip or XML library, before a reader of ours sees it.
 */
final class Parts {
  private static final Pattern PART = Pattern.compile("\n?@([\\w/.]{1,40})\n([^@]*+)");
  private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][\\w-]*+)([^<>]*+)>");
  private static final Pattern ATTRIBUTE = Pattern.compile("([A-Za-z][\\w-]*+)='([^']*+)'");
  private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\ufffe\uffff]");

  private Parts() {}

  /** A line with an at sign and a name starts each part. In a part, "(at)" stands for the sign. */
  static byte[] zipped(byte[] input) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Set<String> names = new HashSet<>();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Matcher part = PART.matcher(Product.text(input)); part.find(); ) {
        if (names.add(part.group(1))) {
          ZipEntry entry = new ZipEntry(part.group(1));
          entry.setTime(0);
          zip.putNextEntry(entry);
          zip.write(mended(part.group(2)).replace("(at)", "@").getBytes(UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  /** An end tag of any name closes the latest element, but the root stays open to the end. */
  static String mended(String text) {
    StringBuilder xml = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    int from = 0;
    for (Matcher tag = TAG.matcher(text); tag.find(); from = tag.end()) {
      xml.append(open.isEmpty() ? "" : escaped(text.substring(from, tag.start())));
      boolean starts = tag.group(1).isEmpty();
      if (starts) {
        xml.append('<').append(tag.group(2)).append(attributes(tag.group(3))).append('>');
        open.push(tag.group(2));
      }
      if ((!starts || tag.group(3).endsWith("/")) && open.size() > 1) {
        xml.append("</").append(open.pop()).append('>');
      }
    }
    open.forEach(name -> xml.append("</").append(name).append('>'));
    return xml.toString();
  }

  private static String attributes(String text) {
    StringBuilder xml = new StringBuilder();
    Set<String> names = new HashSet<>();
    for (Matcher each = ATTRIBUTE.matcher(text); each.find(); ) {
      if (names.add(each.group(1))) {
        xml.append(' ')
            .append(each.group(1))
            .append("='")
            .append(escaped(each.group(2)))
            .append('\'');
      }
    }
    return xml.toString();
  }

  private static String escaped(String text) {
    return text.isEmpty()
        ? text
        : NOT_XML
            .matcher(text)
            .replaceAll("")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
  }
}
