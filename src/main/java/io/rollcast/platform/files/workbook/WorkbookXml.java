package io.rollcast.platform.files.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.rollcast.platform.files.archive.Content;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * One pass over an XML part of a workbook. Names are matched without their namespaces, which differ
 * between Transitional and Strict Open XML.
 */
final class WorkbookXml implements AutoCloseable {
  /** How ECMA-376 writes a character that XML cannot hold (ST_Xstring). */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private final Content.Pass in;
  private final XMLStreamReader xml;

  WorkbookXml(Content part) throws IOException, XMLStreamException {
    in = part.open();
    try {
      xml = parser(in);
    } catch (XMLStreamException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** Aalto, since the JDK's own parser is slower and has limits that vary with the release. */
  static XMLStreamReader parser(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(in);
  }

  /** Moves to the next element at any depth; false once {@code parent}, or the part, has ended. */
  boolean nextIn(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
        return false;
      }
    }
    return false;
  }

  /** Moves to the next element of this name; false if {@code parent} ends first. */
  boolean next(String element, String parent) throws XMLStreamException {
    while (nextIn(parent)) {
      if (is(element)) {
        return true;
      }
    }
    return false;
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  /** Empty if the element lacks it. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  String text() throws XMLStreamException {
    String text = xml.getElementText();
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  /** The runs of a string joined, without its phonetic guide. */
  String richText() throws XMLStreamException {
    String parent = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextIn(parent)) {
      if (is("t")) {
        text.append(text());
      } else if (is("rPh")) {
        next("", "rPh");
      }
    }
    return text.toString();
  }

  double fraction() {
    return in.fraction();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
