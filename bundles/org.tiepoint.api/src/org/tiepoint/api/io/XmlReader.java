package org.tiepoint.api.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tiepoint.api.InputException;

/**
 * Streams through an XML file, in the encoding that it declares. It reads no DTD and resolves no
 * entity. After {@link #next} gives a start tag, either call {@link #whole}, or call {@link #next}
 * for each child until it gives none.
 */
public final class XmlReader implements AutoCloseable {
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(-->|\\z)");
  private static final Pattern START_TAG = Pattern.compile("<(?:[\\w.-]+:)?(\\w[\\w.-]*)");
  private static final int DEEPEST = 50;
  private static final int LONGEST = 32_000_000;

  private final Input input;
  private final Reader text;
  private final XMLStreamReader stream;
  private int line;
  private int sinceTag;

  public XmlReader(Input input) throws IOException {
    this.input = input;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    text =
        new FilterReader(decode(input)) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceTag += count;
            if (sinceTag > LONGEST) {
              throw new InputException(
                  input.at(Math.max(1, line)),
                  "a tag or a text has more than 32 million characters");
            }
            return count;
          }
        };
    try {
      stream = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      text.close();
      throw malformed(e);
    }
  }

  /** The name of the root element, for recognising a format; empty if the file is not XML. */
  public static String root(Input input) {
    String head = input.head().stripLeading();
    Matcher tag = START_TAG.matcher(COMMENT.matcher(head).replaceAll(""));
    return head.startsWith("<") && tag.find() ? tag.group(1) : "";
  }

  /** The next start tag, without content; empty where the enclosing element or the file ends. */
  public Optional<XmlElement> next() throws IOException {
    StringBuilder between = new StringBuilder();
    Optional<XmlElement> start = advance(between);
    if (!between.toString().isBlank()) {
      throw new InputException(
          input.at(line), "there is stray text before this tag; remove it, or make it a comment");
    }
    return start;
  }

  /** The element whose start tag was just read, with all its content. */
  public XmlElement whole(XmlElement start) throws IOException {
    return whole(start, 0);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private XmlElement whole(XmlElement start, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw start.fault("is nested more than " + DEEPEST + " deep");
    }
    StringBuilder content = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    for (Optional<XmlElement> child = advance(content);
        child.isPresent();
        child = advance(content)) {
      children.add(whole(child.get(), depth + 1));
    }
    return new XmlElement(
        start.name(), start.source(), start.attributes(), content.toString().strip(), children);
  }

  private Optional<XmlElement> advance(StringBuilder content) throws IOException {
    try {
      while (stream.hasNext()) {
        // The parser tells where an event ends, so a tag begins where the event before it ended.
        line = stream.getLocation().getLineNumber();
        int event = stream.next();
        sinceTag = stream.isStartElement() || stream.isEndElement() ? 0 : sinceTag;
        if (event == XMLStreamConstants.START_ELEMENT) {
          return Optional.of(startTag());
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
          break;
        }
        if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
          content.append(stream.getText());
        }
      }
      return Optional.empty();
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK lacks the text of its own message for a bad character in a document type.
      throw new InputException(input.at(line), "the XML's document type is malformed", e);
    }
  }

  private XmlElement startTag() {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(stream.getAttributeNamespace(i))) {
        attributes.put(stream.getAttributeLocalName(i), stream.getAttributeValue(i).strip());
      }
    }
    return new XmlElement(stream.getLocalName(), input.at(line), attributes, "", List.of());
  }

  private InputException malformed(XMLStreamException fault) throws IOException {
    if (fault.getNestedException() instanceof IOException cause) {
      throw cause;
    }
    int at = fault.getLocation() == null ? line : fault.getLocation().getLineNumber();
    String cause = fault.getMessage().replaceFirst("(?s).*Message: ", "");
    return new InputException(input.at(Math.max(1, at)), "the XML is malformed: " + cause, fault);
  }

  /**
   * A declaration counts if it can be read as ASCII and names no Unicode form, which Input finds.
   */
  private static Reader decode(Input input) throws IOException {
    String start;
    try (InputStream bytes = input.bytes()) {
      start = new String(bytes.readNBytes(200), StandardCharsets.ISO_8859_1);
    }
    Matcher declared = ENCODING.matcher(start);
    if (!declared.lookingAt() || declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")) {
      return input.text();
    }
    try {
      Charset charset = Charset.forName(declared.group(1).replaceFirst("(?i)^cp-", "cp"));
      return new InputStreamReader(input.bytes(), charset.newDecoder());
    } catch (IllegalArgumentException e) {
      throw new InputException(input.at(1), "unknown encoding '" + declared.group(1) + "'", e);
    }
  }
}
