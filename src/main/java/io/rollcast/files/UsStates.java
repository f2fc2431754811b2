package io.rollcast.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The states, the District of Columbia and the territories. */
public final class UsStates {
  /** Postal code, FIPS code and name. */
  private static final String TABLE =
      """
      AL 01 Alabama,AK 02 Alaska,AZ 04 Arizona,AR 05 Arkansas,CA 06 California,CO 08 Colorado
      CT 09 Connecticut,DE 10 Delaware,DC 11 District of Columbia,FL 12 Florida,GA 13 Georgia
      HI 15 Hawaii,ID 16 Idaho,IL 17 Illinois,IN 18 Indiana,IA 19 Iowa,KS 20 Kansas,KY 21 Kentucky
      LA 22 Louisiana,ME 23 Maine,MD 24 Maryland,MA 25 Massachusetts,MI 26 Michigan,MN 27 Minnesota
      MS 28 Mississippi,MO 29 Missouri,MT 30 Montana,NE 31 Nebraska,NV 32 Nevada
      NH 33 New Hampshire,NJ 34 New Jersey,NM 35 New Mexico,NY 36 New York,NC 37 North Carolina
      ND 38 North Dakota,OH 39 Ohio,OK 40 Oklahoma,OR 41 Oregon,PA 42 Pennsylvania
      RI 44 Rhode Island,SC 45 South Carolina,SD 46 South Dakota,TN 47 Tennessee,TX 48 Texas
      UT 49 Utah,VT 50 Vermont,VA 51 Virginia,WA 53 Washington,WV 54 West Virginia,WI 55 Wisconsin
      WY 56 Wyoming,AS 60 American Samoa,GU 66 Guam,MP 69 Northern Mariana Islands
      PR 72 Puerto Rico,VI 78 Virgin Islands,VI 78 US Virgin Islands,DC 11 Washington DC
      """;

  private static final Map<String, String> BY_NAME = new HashMap<>();
  private static final Map<Integer, String> BY_FIPS = new HashMap<>();

  static {
    for (String state : TABLE.lines().flatMap(line -> Arrays.stream(line.split(","))).toList()) {
      String code = state.substring(0, 2);
      BY_NAME.put(code, code);
      BY_NAME.put(Texts.key(code), code);
      BY_NAME.put(Texts.key(state.substring(6)), code);
      BY_FIPS.put(Integer.valueOf(state.substring(3, 5)), code);
    }
  }

  private UsStates() {}

  /** The postal code for a code or a name in any case; null if it is neither. */
  public static @Nullable String code(String text) {
    String code = BY_NAME.get(text);
    return code != null ? code : BY_NAME.get(Texts.key(text));
  }

  public static @Nullable String ofFips(int fips) {
    return BY_FIPS.get(fips);
  }
}
