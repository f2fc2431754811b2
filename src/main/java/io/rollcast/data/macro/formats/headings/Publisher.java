package io.rollcast.data.macro.formats.headings;

import io.rollcast.platform.files.Header;

/**
 * Tells a publisher's download from a user's own table. Each is a source of its own, so that two
 * house price indexes are linked where they overlap and never joined end to end.
 */
public final class Publisher {
  static final String OWN = "table";
  static final String FREDDIE_MAC = "freddie-mac";

  private Publisher() {}

  public static String of(Layout layout) {
    Header header = layout.header();
    Titles titles = new Titles(layout);
    if (header.find("regionname") >= 0 && header.find("sizerank") >= 0) {
      return "zillow";
    } else if (header.find("pmms30", "us30yrfrm") >= 0
        || (header.find("geotype") >= 0 && header.find("indexsa", "indexnsa") >= 0)) {
      return FREDDIE_MAC;
    } else if (header.find("usasa", "usansa") >= 0 && titles.mention("fhfa|purchaseonly|hpipo")) {
      return "fhfa-monthly";
    }
    return header.find("year") >= 0
            && (titles.hasId() || (header.find("seriesid") >= 0 && header.find("period") >= 0))
        ? "bls"
        : OWN;
  }
}
