package io.torsio.documents.table.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.torsio.documents.table.TableLimits;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks through an XML part by the local names of its elements and attributes. Nothing that the
 * parser keeps in memory can grow without limit.
 */
final class Xml implements Closeable {
  private static final int MOST_ATTRIBUTES = 1000;
  private static final int LONGEST_NOTICE = 600;

  /** Excel puts it before a threaded comment, in the user's language but always with this link. */
  private static final Pattern THREAD_NOTICE =
      Pattern.compile("(?s)^\\s*\\[.*?linkid=870924\\.?\\s*(\\p{L}+\\h?:)?");

  private final Archive archive;
  private final InputStream in;
  private final XMLStreamReader reader;
  private final Set<String> names = new HashSet<>();
  private long nameCharacters;
  private long sinceElement;
  private int depth;

  Xml(Archive archive, InputStream in) throws XMLStreamException {
    this.archive = archive;
    this.in = in;
    // A factory remembers the names of every file that it has read.
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    reader =
        factory.createXMLStreamReader(
            new FilterInputStream(in) {
              @Override
              public int read(byte[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                sinceElement += count;
                limit(sinceElement);
                return count;
              }
            });
  }

  /** Refuses a cell or a tag of this length if it is too long. */
  void limit(long length) {
    if (length > TableLimits.ELEMENT) {
      throw archive.tooLarge();
    }
  }

  /** Of the element that has just started, for {@link #nextWithin}. */
  int depth() {
    return depth;
  }

  /** Moves to the next element of all. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /**
   * Moves to the next element at any depth inside the one that has this depth; false at its end.
   */
  boolean nextWithin(int outer) throws XMLStreamException {
    return nextWithin(outer, null);
  }

  /** Also hands over the text on the way, with the depth of the element that holds it. */
  boolean nextWithin(int outer, @Nullable BiConsumer<String, Integer> text)
      throws XMLStreamException {
    while (depth >= outer && reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        started();
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
        count("", reader.getPITarget());
      } else if (text != null
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        text.accept(reader.getText(), depth);
      }
    }
    return false;
  }

  private void started() {
    sinceElement = 0;
    if (++depth > TableLimits.DEEPEST
        || reader.getAttributeCount() + reader.getNamespaceCount() > MOST_ATTRIBUTES) {
      throw archive.tooIntricate();
    }
    count(reader.getPrefix(), reader.getLocalName());
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      count(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
    }
    for (int i = 0; i < reader.getNamespaceCount(); i++) {
      count(reader.getNamespacePrefix(i), Objects.toString(reader.getNamespaceURI(i), ""));
    }
  }

  private void count(@Nullable String prefix, String local) {
    String name = prefix == null || prefix.isEmpty() ? local : prefix + ":" + local;
    nameCharacters += names.add(name) ? name.length() + 16 : 0;
    if (nameCharacters > TableLimits.ELEMENT) {
      throw archive.tooIntricate();
    }
  }

  void skip() throws XMLStreamException {
    int own = depth;
    boolean more = true;
    while (more) {
      more = nextWithin(own);
    }
  }

  /** All text within the element that has just started, as far as a remark needs. */
  String allText() throws XMLStreamException {
    StringBuilder all = new StringBuilder();
    int own = depth;
    while (nextWithin(
        own,
        (text, at) ->
            all.append(all.length() < LONGEST_NOTICE + TableLimits.COMMENT ? text : ""))) {
      if (name().matches("creator|date")) {
        skip();
      }
      all.append(name().equals("p") ? " " : "");
    }
    String text = THREAD_NOTICE.matcher(all).replaceFirst("").replaceAll("\\s+", " ").strip();
    return text.substring(0, Math.min(text.length(), TableLimits.COMMENT));
  }

  String name() {
    return reader.getLocalName();
  }

  /** Empty if the element does not have it. */
  String attribute(String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "");
  }

  int number(String name, int otherwise) {
    String value = attribute(name);
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  boolean yes(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** The text of an element that has nothing else in it, up to its end. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    if (nextWithin(depth, (piece, at) -> text.append(piece))) {
      throw new XMLStreamException("An element where only text may be");
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
