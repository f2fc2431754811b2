package io.rollcast.data.datasets.formats;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Made-up rows in the agencies' layouts. Later position=value pairs replace earlier ones. */
public final class AgencyRows {
  private AgencyRows() {}

  static String acquisition(int width, String changes) {
    return row(
        width,
        "1=900000000001 2=B 3=Lender,Inc 4=6.375 5=200000 6=360 7=06/2007 8=08/2007 9=80 10=85 11=2"
            + " 12=41 13=720 14=U 15=R 16=PU 17=1 18=I 19=MA 20=023 22=FRM 23=690 25=N "
            + changes);
  }

  static String performance(int width, String changes) {
    return row(
        width,
        "1=900000000001 2=03/01/2009 4=6.375 5=190000.25 6=20 7=340 8=338 9=07/2037 10=00000 11=2"
            + " 12=N "
            + changes);
  }

  static String single(int width, String changes) {
    return row(
        width,
        "2=900000000001 3=092013 4=R 5=Other 8=4.625 9=4.625 10=170000.00 12=162000.00 13=360"
            + " 14=082009 15=102009 16=48 19=092039 20=70 21=70 22=1 23=30 24=750 26=N 27=C 28=SF"
            + " 29=1 30=P 31=NV 32=29820 33=891 35=FRM 36=N 37=N 40=05 42=N "
            + changes);
  }

  public static String freddieOrigination(int width, String changes) {
    return row(
        width,
        "1=9999 2=202004 3=9 4=205003 6=000 7=99 8=S 9=999 10=999 11=150000 12=75 13=3.875 14=T"
            + " 15=N 16=FRM 17=PR 18=99 19=00700 20=F20Q19999999 21=R 22=360 23=02 24=Other"
            + " 25=Other "
            + changes);
  }

  public static String freddiePerformance(int width, String changes) {
    return row(
        width,
        "1=F10Q19999999 2=201504 3=125811.69 4=21 5=061 6=299 11=5.75 12=0.00 26=999 " + changes);
  }

  private static String row(int width, String pairs) {
    String[] cells = new String[200];
    Arrays.fill(cells, "");
    Pattern.compile("([0-9]+)=(\\S*)")
        .matcher(pairs)
        .results()
        .forEach(pair -> cells[Integer.parseInt(pair.group(1)) - 1] = pair.group(2));
    return String.join("|", Arrays.copyOf(cells, width)) + "\n";
  }
}
