package io.rollcast.platform.files;

import static io.rollcast.platform.files.TestFiles.utf8;

import java.util.HashMap;
import java.util.Map;

/** A workbook written as XML, for what no library here writes. In the XML, ' stands for ". */
public final class WrittenWorkbook {
  private final Map<String, String> parts = new HashMap<>();
  private final StringBuilder rows = new StringBuilder();
  private String main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private String links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private String settings = "";

  public WrittenWorkbook strict() {
    main = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    links = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    return this;
  }

  /** Elements of workbook.xml, such as workbookPr. */
  public WrittenWorkbook settings(String xml) {
    settings = xml;
    return this;
  }

  public WrittenWorkbook part(String name, String xml) {
    parts.put(name, xml);
    return this;
  }

  /** Each cell is XML, a number or a text. */
  public WrittenWorkbook row(String... cells) {
    rows.append("<row>");
    for (String cell : cells) {
      if (cell.startsWith("<")) {
        rows.append(cell);
      } else if (cell.matches("-?[0-9.]*")) {
        rows.append("<c><v>" + cell + "</v></c>");
      } else {
        rows.append("<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
    }
    rows.append("</row>");
    return this;
  }

  public byte[] bytes() {
    part(
        "xl/workbook.xml",
        "<workbook xmlns='%s' xmlns:r='%s'>%s<sheets><sheet name='Old' state='hidden' r:id='a'/><sheet name='Tape' r:id='b'/></sheets></workbook>"
            .formatted(main, links, settings));
    part(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='b' Type='%s/worksheet' Target='/xl/Tape.xml'/></Relationships>"
            .formatted(links));
    part(
        "xl/tape.xml",
        "<worksheet xmlns='%s'><sheetData>%s</sheetData></worksheet>".formatted(main, rows));
    Map<String, byte[]> members = new HashMap<>();
    parts.forEach((name, xml) -> members.put(name, utf8(xml.replace('\'', '"'))));
    return TestFiles.zip(members);
  }
}
