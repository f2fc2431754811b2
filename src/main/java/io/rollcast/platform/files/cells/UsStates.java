package io.rollcast.platform.files.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The states, the District of Columbia and the territories. */
public final class UsStates {
  /** Postal code and name. */
  private static final String TABLE =
      """
      AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado
      CT Connecticut,DE Delaware,DC District of Columbia,FL Florida,GA Georgia
      HI Hawaii,ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,KY Kentucky
      LA Louisiana,ME Maine,MD Maryland,MA Massachusetts,MI Michigan,MN Minnesota
      MS Mississippi,MO Missouri,MT Montana,NE Nebraska,NV Nevada
      NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,NC North Carolina
      ND North Dakota,OH Ohio,OK Oklahoma,OR Oregon,PA Pennsylvania
      RI Rhode Island,SC South Carolina,SD South Dakota,TN Tennessee,TX Texas
      UT Utah,VT Vermont,VA Virginia,WA Washington,WV West Virginia,WI Wisconsin
      WY Wyoming,AS American Samoa,GU Guam,MP Northern Mariana Islands
      PR Puerto Rico,VI Virgin Islands,VI US Virgin Islands,DC Washington DC
      """;

  private static final Map<String, String> BY_NAME = new HashMap<>();

  static {
    for (String state : TABLE.lines().flatMap(line -> Arrays.stream(line.split(","))).toList()) {
      String code = state.substring(0, 2);
      BY_NAME.put(code, code);
      BY_NAME.put(Texts.key(code), code);
      BY_NAME.put(Texts.key(state.substring(3)), code);
    }
  }

  private UsStates() {}

  /** The postal code for a code or a name in any case; null if it is neither. */
  public static @Nullable String code(String text) {
    String code = BY_NAME.get(text);
    return code != null ? code : BY_NAME.get(Texts.key(text));
  }
}
