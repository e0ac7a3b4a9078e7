package io.torsio.documents.recording.text;

import io.torsio.message.InvalidInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The elements of an XML text, one at a time. No entity is resolved, and nothing that the parser
 * keeps in memory can grow without limit. Not thread-safe.
 */
public final class XmlElements {
  /** Of one tag, comment or text; and of all different names together. */
  private static final int MOST_CHARACTERS = 1 << 20;

  private static final int DEEPEST = 50;

  private final String source;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private long nameCharacters;
  private long sinceEvent;
  private int depth;
  private long line = 1;
  private boolean ended;
  private boolean cutOff;

  public XmlElements(String source, Reader text) throws IOException {
    this.source = source;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      xml = factory.createXMLStreamReader(new Counted(text));
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** The next element's name; null at the end, also where the text stops too early. */
  public @Nullable String next() throws IOException {
    try {
      while (!cutOff && xml.hasNext()) {
        sinceEvent = 0;
        int event = xml.next();
        line = xml.getLocation().getLineNumber();
        switch (event) {
          case XMLStreamConstants.START_ELEMENT -> {
            refuseIf(++depth > DEEPEST);
            for (int i = 0; i < xml.getAttributeCount(); i++) {
              count(xml.getAttributeName(i).toString());
            }
            count(xml.getLocalName());
            return xml.getLocalName();
          }
          case XMLStreamConstants.END_ELEMENT -> depth--;
          case XMLStreamConstants.PROCESSING_INSTRUCTION -> count(xml.getPITarget());
          default -> refuseIf(event == XMLStreamConstants.DTD);
        }
      }
    } catch (XMLStreamException e) {
      if (!ended || depth == 0) {
        throw damaged(e);
      }
      cutOff = true;
    }
    return null;
  }

  /** Of the latest element; empty if it has none of that name. */
  public String attribute(String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  public long line() {
    return line;
  }

  public boolean isCutOff() {
    return cutOff;
  }

  private void count(String name) {
    nameCharacters += names.add(name) ? name.length() + 16 : 0;
    refuseIf(nameCharacters > MOST_CHARACTERS);
  }

  private void refuseIf(boolean unusable) {
    if (unusable) {
      throw refusal(line);
    }
  }

  private InvalidInputException damaged(XMLStreamException e) throws IOException {
    if (e.getNestedException() instanceof IOException cause) {
      throw cause;
    }
    return refusal(e.getLocation() == null ? line : e.getLocation().getLineNumber());
  }

  private InvalidInputException refusal(long at) {
    return InvalidInputException.of(source, "trace.bad-xml", at, MOST_CHARACTERS, DEEPEST);
  }

  private final class Counted extends FilterReader {
    Counted(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      ended = count < 0;
      sinceEvent += count;
      refuseIf(sinceEvent > MOST_CHARACTERS);
      return count;
    }
  }
}
