package io.torsio.documents.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks through an XML part by the local names of its elements and attributes. */
final class Xml implements Closeable {
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  private final InputStream in;
  private final XMLStreamReader reader;
  private int depth;

  Xml(InputStream in) throws XMLStreamException {
    this.in = in;
    reader = FACTORY.createXMLStreamReader(in);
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
        depth++;
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (text != null
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        text.accept(reader.getText(), depth);
      }
    }
    return false;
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
        own, (text, at) -> all.append(all.length() < TableLimits.COMMENT ? text : ""))) {
      if (name().matches("creator|date")) {
        skip();
      }
      all.append(name().equals("p") ? " " : "");
    }
    return all.substring(0, Math.min(all.length(), TableLimits.COMMENT))
        .replaceAll("\\s+", " ")
        .strip();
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
    depth--;
    return reader.getElementText();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
