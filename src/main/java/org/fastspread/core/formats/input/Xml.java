package org.fastspread.core.formats.input;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fastspread.core.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Walks through XML, one element at a time. It reads no DTD, resolves no entity, and limits depth
 * and length. Namespaces are ignored, since writers get them wrong and versions change them.
 */
public final class Xml {
  /** Called at the start of an element. What it leaves unread of that element is skipped. */
  public interface ElementVisitor {
    void visit(String element) throws IOException;
  }

  private static final Pattern ROOT =
      Pattern.compile("<!--[\\s\\S]*?(?:-->|$)|<(?:[\\w.-]++:)?+([A-Za-z][\\w.-]*+)");

  /**
   * The same on every Java, where 0 means no limit. Java 24 lowered the defaults, and counts each
   * escaped character against the size of entities. Depth and length are limited here instead.
   */
  private static final Map<String, String> PARSER_LIMITS =
      Map.of(
          "jdk.xml.maxGeneralEntitySizeLimit", "0",
          "jdk.xml.totalEntitySizeLimit", "0",
          "jdk.xml.maxElementDepth", "0",
          "jdk.xml.elementAttributeLimit", "10000");

  private final Input input;
  private final XMLStreamReader reader;
  private final int linesSkipped;
  private long sinceEvent;
  private int depth;

  /** Opens the file at its root element. */
  public Xml(Input input) throws IOException {
    this.input = input;
    String head = input.head();
    int entity = head.indexOf("<!ENTITY");
    if (entity >= 0 && head.contains("<!DOCTYPE")) {
      throw input.error(
          (int) head.substring(0, entity + 1).lines().count(),
          "XML entities are not expanded. Write the file without its DOCTYPE.");
    }
    linesSkipped = (int) head.chars().takeWhile(c -> c <= ' ').filter(c -> c == '\n').count();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    PARSER_LIMITS.forEach(factory::setProperty);
    try {
      reader = factory.createXMLStreamReader(new Guard(input.reader()));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    while (depth == 0) {
      advance();
    }
  }

  /** The name of the root element in lower case, or nothing if the text is not XML. */
  public static String root(Input input) throws IOException {
    String head = input.head().stripLeading();
    Matcher tag = ROOT.matcher(head);
    while (head.startsWith("<") && tag.find()) {
      if (tag.group(1) != null) {
        return tag.group(1).toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }

  public int line() {
    return reader.getLocation().getLineNumber() + linesSkipped;
  }

  public @Nullable String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (local(reader.getAttributeLocalName(i)).equalsIgnoreCase(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return null;
  }

  public String attribute(String name, String fallback) {
    return Objects.requireNonNullElse(attribute(name), fallback);
  }

  public String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw input.error(
          line(),
          "the element %s has no attribute '%s'."
              .formatted(Phrases.quote(reader.getLocalName()), name));
    }
    return value;
  }

  /** Visits the children of the current element, and stops at its end. */
  public void children(ElementVisitor visitor) throws IOException {
    for (int own = depth; depth >= own; ) {
      if (advance() == XMLStreamConstants.START_ELEMENT && depth == own + 1) {
        visitor.visit(local(reader.getLocalName()));
      }
    }
  }

  /** Moves to the next child of this name of the open element at a depth, if it has one. */
  public boolean nextChild(int parentDepth, String name) throws IOException {
    while (depth >= parentDepth) {
      if (advance() == XMLStreamConstants.START_ELEMENT
          && depth == parentDepth + 1
          && local(reader.getLocalName()).equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Visits the children of one name. */
  public void children(String name, ElementVisitor visitor) throws IOException {
    children(
        element -> {
          if (element.equals(name)) {
            visitor.visit(element);
          }
        });
  }

  /** The text directly inside the current element. */
  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (depth == own
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        checkLength(text.length());
      }
    }
    return text.toString();
  }

  /** Reads what follows the root element, so that a second document is not lost in silence. */
  public void finish() throws IOException {
    while (reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      advance();
    }
  }

  private int advance() throws IOException {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the message for one kind of fault in a DOCTYPE.
      throw input.error(line(), "the DOCTYPE is not well formed.");
    }
    sinceEvent = 0;
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.MAX_DEPTH) {
      throw input.overLimit(line(), Limits.MAX_DEPTH, "levels of nesting");
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }

  private void checkLength(long length) {
    if (length > Limits.MAX_LINE_LENGTH) {
      throw input.overLimit(0, Limits.MAX_LINE_LENGTH, "characters in a tag or a text");
    }
  }

  private InvalidInputException malformed(XMLStreamException e) throws IOException {
    if (e.getNestedException() instanceof IOException cause) {
      throw cause;
    }
    String message = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
    int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber() + linesSkipped;
    return input.error(
        line,
        "the XML is not well formed. " + message.substring(0, Math.min(message.length(), 200)));
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Drops blanks before the declaration, and stops the parser before a huge tag fills the heap. */
  private final class Guard extends FilterReader {
    private boolean started;

    Guard(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      while (!started) {
        int first = in.read();
        if (first < 0) {
          return -1;
        }
        started = first > ' ';
        if (started) {
          buffer[offset] = (char) first;
          return 1 + Math.max(0, in.read(buffer, offset + 1, length - 1));
        }
      }
      int read = in.read(buffer, offset, length);
      sinceEvent += read;
      checkLength(sinceEvent);
      return read;
    }
  }
}
