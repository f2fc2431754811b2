package io.rollcast.platform.files.workbook;

import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.cells.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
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

  record Sheet(String name, Content content) {}

  /** Reads the workbook from its zip's members, which are keyed by their names in lower case. */
  static WorkbookParts read(Map<String, Content> members) throws IOException, XMLStreamException {
    Map<String, Content> byId = new HashMap<>();
    Content strings = members.get("xl/sharedstrings.xml");
    Content styles = members.get("xl/styles.xml");
    try (WorkbookXml xml = open(members.get("xl/_rels/workbook.xml.rels"))) {
      while (xml.next("Relationship", "Relationships")) {
        Content part = members.get(memberName(xml.attribute("Target")));
        if (part != null) {
          byId.put(xml.attribute("Id"), part);
          strings = xml.attribute("Type").endsWith("/sharedStrings") ? part : strings;
          styles = xml.attribute("Type").endsWith("/styles") ? part : styles;
        }
      }
    }
    List<Sheet> sheets = new ArrayList<>();
    boolean from1904 = false;
    boolean asksForCalculation = false;
    try (WorkbookXml xml = open(members.get("xl/workbook.xml"))) {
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

  /** A relationship's target is relative to xl/, unless it starts with a slash. */
  private static String memberName(String target) {
    String path = target.replace('\\', '/').toLowerCase(Locale.ROOT);
    return path.startsWith("/") || path.startsWith("../")
        ? path.substring(path.indexOf('/') + 1)
        : "xl/" + path.replaceFirst("^\\./", "");
  }

  private static WorkbookXml open(@Nullable Content part) throws IOException, XMLStreamException {
    return new WorkbookXml(Objects.requireNonNull(part));
  }
}
