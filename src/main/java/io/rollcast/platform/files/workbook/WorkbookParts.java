package io.rollcast.platform.files.workbook;

import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.cells.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/**
 * What an .xlsx workbook says about its sheets (ECMA-376, part 1, section 18).
 *
 * @param sheets the visible ones, in order
 * @param formats by a cell's style index
 * @param from1904 whether day 0 is 1 January 1904, as in Excel for the Mac up to 2008
 * @param asksForCalculation whether its writer left the formulas to whatever opens it
 */
record WorkbookParts(
    List<Sheet> sheets,
    @Nullable Content strings,
    List<SheetFormat> formats,
    boolean from1904,
    boolean asksForCalculation) {

  private static final String USUAL_MAIN_PART = "xl/workbook.xml";

  /** A package's own list of relationships has a handful. */
  private static final int LONGEST_LIST = 1 << 20;

  /** {@code part} is its {@link #key}. */
  record Sheet(String name, String part) {}

  /** A part's name, in which neither case nor the kind of slash matters. */
  static String key(ZipArchiveEntry entry) {
    return resolve("", entry.getName());
  }

  /**
   * The key of the part that lists the sheets, which lies wherever the package's relationships say
   * (ECMA-376, part 2); null if the zip is no workbook.
   */
  static @Nullable String mainPart(Map<String, Content> members)
      throws IOException, XMLStreamException {
    if (members.containsKey(USUAL_MAIN_PART)) {
      return USUAL_MAIN_PART;
    }
    Content list = members.get("_rels/.rels");
    if (list == null || start(list, LONGEST_LIST).length() == LONGEST_LIST) {
      return null;
    }
    try (WorkbookXml xml = open(list)) {
      while (xml.next("Relationship", "Relationships")) {
        String key = resolve("", xml.attribute("Target"));
        Content part = members.get(key);
        if (part != null && xml.attribute("Type").endsWith("/officeDocument")) {
          return start(part, 4_096).replace("\0", "").matches("(?s).*<(\\w+:)?workbook\\b.*")
              ? key
              : null;
        }
      }
    }
    return null;
  }

  private static String start(Content part, int bytes) throws IOException {
    try (InputStream in = part.open()) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
    }
  }

  /** Reads the workbook from its zip's members, by their keys. */
  static WorkbookParts read(Map<String, Content> members, String main)
      throws IOException, XMLStreamException {
    String folder = main.substring(0, main.lastIndexOf('/') + 1);
    Map<String, String> byId = new HashMap<>();
    Content strings = members.get(folder + "sharedstrings.xml");
    Content styles = members.get(folder + "styles.xml");
    try (WorkbookXml xml =
        open(members.get(folder + "_rels/" + main.substring(folder.length()) + ".rels"))) {
      while (xml.next("Relationship", "Relationships")) {
        String key = resolve(folder, xml.attribute("Target"));
        Content part = members.get(key);
        if (part != null) {
          byId.put(xml.attribute("Id"), key);
          strings = xml.attribute("Type").endsWith("/sharedStrings") ? part : strings;
          styles = xml.attribute("Type").endsWith("/styles") ? part : styles;
        }
      }
    }
    List<Sheet> sheets = new ArrayList<>();
    boolean from1904 = false;
    boolean asksForCalculation = false;
    try (WorkbookXml xml = open(members.get(main))) {
      while (xml.nextIn("workbook")) {
        if (xml.is("workbookPr")) {
          from1904 |= xml.flag("date1904"); // extensions have an element of the same name
        } else if (xml.is("calcPr")) {
          asksForCalculation |= xml.flag("fullCalcOnLoad");
        } else if (xml.is("sheet") && !xml.attribute("state").matches("hidden|veryHidden")) {
          sheets.add(
              new Sheet(
                  Texts.cut(Texts.clean(xml.attribute("name")), 100),
                  Objects.requireNonNull(byId.get(xml.attribute("id")))));
        }
      }
    }
    return new WorkbookParts(
        sheets,
        strings,
        styles == null ? List.of() : formats(styles),
        from1904,
        asksForCalculation);
  }

  SheetFormat format(int style) {
    return style < formats.size() ? formats.get(style) : SheetFormat.GENERAL;
  }

  private static List<SheetFormat> formats(Content styles) throws IOException, XMLStreamException {
    Map<String, SheetFormat> own = new HashMap<>();
    List<String> ids = new ArrayList<>();
    try (WorkbookXml xml = open(styles)) {
      while (xml.nextIn("styleSheet")) {
        // Conditional formats and named styles have numFmt and xf elements too.
        if (xml.is("numFmts")) {
          while (xml.next("numFmt", "numFmts")) {
            own.put(xml.attribute("numFmtId"), SheetFormat.of(xml.attribute("formatCode")));
          }
        } else if (xml.is("cellXfs")) {
          while (xml.next("xf", "cellXfs")) {
            ids.add(xml.attribute("numFmtId"));
          }
        }
      }
    }
    return ids.stream().map(id -> own.computeIfAbsent(id, SheetFormat::builtIn)).toList();
  }

  /** A relationship's target is relative to its owner's folder, unless it starts with a slash. */
  private static String resolve(String folder, String target) {
    String path = target.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private static WorkbookXml open(@Nullable Content part) throws IOException, XMLStreamException {
    return new WorkbookXml(Objects.requireNonNull(part));
  }
}
