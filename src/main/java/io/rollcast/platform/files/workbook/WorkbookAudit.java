package io.rollcast.platform.files.workbook;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.MergedCells;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.SheetAddress;
import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Reads a whole workbook once, before any row is used: verifies its checksums, bounds what reading
 * it will hold in memory, sees whether any formula has a result, and gathers the merged cells,
 * which a sheet lists after its rows.
 */
final class WorkbookAudit {
  /** Roughly the heap that shared strings, styles and sheet lists may take. */
  static final long HELD_BYTES = 160L << 20;

  static final int BYTES_AN_ITEM = 56;
  private static final Set<String> HELD = Set.of("si", "xf", "numFmt", "sheet", "Relationship");
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}[0-9]{1,7}");

  private static final Pattern RANGE = Pattern.compile("(" + ADDRESS + "):(" + ADDRESS + ")");
  private static final Pattern STRING_INDEX = Pattern.compile("[0-9]{0,9}");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\s*+(0(\\.0)?)?\\s*+");

  private final String name;
  private final FileLimits limits;
  private final Map<String, List<MergedCells.Range>> merged = new HashMap<>();
  private long strings;
  private long highestString = -1;
  private long held;
  private boolean hasResults;

  private WorkbookAudit(String name, FileLimits limits) {
    this.name = name;
    this.limits = limits;
  }

  static WorkbookAudit check(
      String name,
      ZipFile zip,
      List<ZipArchiveEntry> entries,
      FileLimits limits,
      ReadProgress progress)
      throws IOException {
    WorkbookAudit audit = new WorkbookAudit(name, limits);
    for (ZipArchiveEntry entry : entries) {
      Content content = Unpacker.member(name, zip, entry);
      boolean xml = WorkbookParts.key(entry).endsWith(".xml");
      audit.checkBytes(content, xml);
      try (InputStream in = content.open()) {
        audit.checkElements(
            WorkbookXml.parser(in), audit.mergedIn(WorkbookParts.key(entry)), progress);
      } catch (XMLStreamException e) {
        if (xml) { // other parts are pictures and printer settings
          throw Unpacker.damaged(name);
        }
      }
    }
    if (audit.highestString >= audit.strings) {
      throw Unpacker.damaged(name);
    }
    return audit;
  }

  /** Whether some formula's result is other than the 0 or blank that stands in for one. */
  boolean hasResults() {
    return hasResults;
  }

  /** The cells of a part that are merged over several rows. */
  List<MergedCells.Range> mergedIn(String part) {
    return merged.computeIfAbsent(part, unused -> new ArrayList<>());
  }

  /** Reads to the end, which verifies size and checksum. */
  private void checkBytes(Content content, boolean xml) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long sinceTag = 0;
    try (InputStream in = content.open()) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        for (int i = 0; xml && i < read; i++) {
          sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
        }
        requireShort(sinceTag / 4);
      }
    }
  }

  private void checkElements(
      XMLStreamReader xml, List<MergedCells.Range> ranges, ReadProgress progress)
      throws XMLStreamException {
    boolean sharedCell = false;
    boolean formulaCell = false;
    boolean inResult = false;
    boolean inString = false;
    int cells = 0;
    long characters = 0;
    for (long events = 0; xml.hasNext(); events++) {
      if (events % 100_000 == 0) {
        progress.at(0);
      }
      int event = next(xml);
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        hasResults = hasResults || (inResult && !PLACEHOLDER.matcher(xml.getText()).matches());
        characters += xml.getTextLength();
        held += inString ? xml.getTextLength() : 0;
        requireShort(cells > 0 || inString ? characters : 0);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        String element = xml.getLocalName();
        formulaCell = element.equals("f") || (formulaCell && element.equals("v"));
        inResult = formulaCell && cells > 0 && element.equals("v");
        if (element.equals("c")) {
          String address = xml.getAttributeValue(null, "r");
          if (address != null && !ADDRESS.matcher(address).matches()) {
            throw Unpacker.damaged(name);
          }
          cells++;
          sharedCell = "s".equals(xml.getAttributeValue(null, "t"));
        } else if (element.equals("v") && sharedCell) {
          String index = xml.getElementText().strip();
          if (!STRING_INDEX.matcher(index).matches()) {
            throw Unpacker.damaged(name);
          }
          hasResults |= inResult && !index.isEmpty();
          highestString = Math.max(highestString, index.isEmpty() ? -1 : Long.parseLong(index));
        } else if (element.equals("mergeCell")) {
          addMerged(Objects.toString(xml.getAttributeValue(null, "ref"), ""), ranges);
        } else if (element.equals("calcChain")) {
          return; // lists formula cells outside any row, and is never read
        } else if (element.equals("row") || HELD.contains(element)) {
          inString = element.equals("si");
          strings += inString ? 1 : 0;
          held += element.equals("row") ? 0 : BYTES_AN_ITEM;
          cells = 0;
          characters = 0;
        }
      }
      if (cells > SheetAddress.COLUMNS || held > HELD_BYTES) {
        throw tooLarge(name);
      }
    }
  }

  private void addMerged(String reference, List<MergedCells.Range> ranges) {
    Matcher corners = RANGE.matcher(reference.replace("$", ""));
    if (corners.matches()) {
      MergedCells.Range range =
          Unpacker.guarded(
              name,
              () ->
                  new MergedCells.Range(
                      SheetAddress.column(corners.group(1)),
                      SheetAddress.row(corners.group(1)),
                      SheetAddress.row(corners.group(2))));
      if (range.lastLine() > range.firstLine()) {
        ranges.add(range);
        held += BYTES_AN_ITEM;
      }
    }
  }

  static Refusal tooLarge(String name) {
    return new Refusal(
        "workbook-too-large",
        Refusal.quote(name) + " is too large to read as a workbook; save the sheet as CSV.");
  }

  /** The parser reads text lazily, and then reports a fault in it unchecked. */
  private static int next(XMLStreamReader xml) throws XMLStreamException {
    try {
      int event = xml.next();
      if (xml.hasText()) {
        xml.getTextLength();
      }
      return event;
    } catch (RuntimeException e) {
      throw new XMLStreamException(e);
    }
  }

  private void requireShort(long characters) {
    if (characters > limits.lineCharacters()) {
      throw new Refusal(
          "line-too-long",
          Refusal.quote(name)
              + " has a row longer than "
              + limits.lineCharacters()
              + " characters; remove the long text.");
    }
  }
}
