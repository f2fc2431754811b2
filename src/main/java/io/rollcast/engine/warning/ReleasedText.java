package io.rollcast.engine.warning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a warning that comes as text alone: from a result of release 0.1.0 or 0.2.0, a model's
 * export, or a caller of the Java API. It knows {@link ReleasedWordings} and no live message, and
 * is the only code that takes a sentence apart. Leave it as it is.
 */
public final class ReleasedText {
  private record Known(Message message, Template template, int fixedLength) {}

  /** {@code start} is past the file, pools, state or count that stands before the message. */
  private record Found(Known known, int start, List<String> values) {
    @Nullable String slot(String name) {
      int place = known.template.slots().indexOf(name);
      return place < 0 ? null : values.get(place);
    }
  }

  private static final String AFTER_LABEL = ": ";

  /** A file's name can begin as a wording this short does: "Read {names}." */
  private static final int TOO_FEW_TO_TRUST = 6;

  private static final String NUMBER = "([0-9][0-9,]{0,24}(?:\\.[0-9]+)?)";
  private static final String LOANS = NUMBER + " loans?";
  private static final Pattern LEADING = Pattern.compile(NUMBER);
  private static final Pattern OWING = Pattern.compile(LOANS + " owing " + NUMBER + ": ");
  private static final Pattern COUNTED = Pattern.compile(LOANS + ": ");
  private static final Pattern TRANSITIONS = Pattern.compile(NUMBER + " transitions?: ");
  private static final Pattern IN_POOLS = Pattern.compile("In '(.*)': ");
  private static final Pattern LAST_OWED = Pattern.compile(LOANS + " that last owed " + NUMBER);
  private static final Pattern OTHER_MONTHS =
      Pattern.compile("The same goes for " + LOANS + " in " + NUMBER + " other months?\\. ");
  private static final Pattern MORE_FILES =
      Pattern.compile(" See files for ([0-9]{1,6}) more like this\\.\\z");

  /** The most exact first. */
  private static final List<Known> KNOWN =
      ReleasedWordings.messages().stream()
          .map(ReleasedText::known)
          .sorted(Comparator.comparingInt(known -> -known.fixedLength))
          .toList();

  private ReleasedText() {}

  /** Text in no released wording is of {@link Kind#OTHER}. */
  public static Warning read(String text) {
    Matcher more = MORE_FILES.matcher(text);
    boolean grouped = more.find();
    int files = grouped ? Integer.parseInt(more.group(1)) + 1 : 1;
    Found found = find(grouped ? text.substring(0, more.start()) : text);
    if (found == null) {
      Size size = Objects.requireNonNullElse(counted(text, files), Size.UNKNOWN);
      return new Warning(text, Kind.OTHER, "", List.of(), List.of(), size);
    }
    List<List<String>> values = new ArrayList<>();
    for (String slot : found.known.template.slots()) {
      String value = found.values.get(values.size());
      boolean listing = slot.equals("covariates") || slot.equals("series");
      values.add(listing ? List.of(value.split(", ", -1)) : List.of(value));
    }
    String label = text.substring(0, found.start);
    Size counted = counted(label, files);
    Matcher pools = IN_POOLS.matcher(label);
    return new Warning(
        text,
        found.known.message.kind(),
        found.known.message.template(),
        List.copyOf(values),
        pools.lookingAt() ? List.of(pools.group(1).split("', '", -1)) : List.of(),
        counted != null ? counted : stated(found, files));
  }

  private static Known known(Message message) {
    Template template = Template.of(message);
    return new Known(message, template, String.join("", template.fixed()).length());
  }

  private static @Nullable Found find(String text) {
    Found doubtful = null;
    int start = 0;
    while (true) {
      for (Known known : KNOWN) {
        List<String> values = values(known.template, text, start);
        if (values != null && known.fixedLength > TOO_FEW_TO_TRUST) {
          return new Found(known, start, values);
        } else if (values != null) {
          doubtful = new Found(known, start, values);
        }
      }
      int colon = text.indexOf(AFTER_LABEL, start);
      if (colon < 0) {
        return doubtful;
      }
      start = colon + AFTER_LABEL.length();
    }
  }

  /** By slot, if all the text from {@code start} on is of this wording; else null. */
  private static @Nullable List<String> values(Template template, String text, int start) {
    List<String> fixed = template.fixed();
    int slots = template.slots().size();
    int end = text.length() - fixed.get(slots).length();
    if (!text.startsWith(fixed.get(0), start) || !text.endsWith(fixed.get(slots))) {
      return null;
    }
    if (slots == 0) {
      return start == end ? List.of() : null;
    }
    List<String> values = new ArrayList<>();
    int from = start + fixed.get(0).length();
    for (int s = 0; s < slots; s++) {
      String next = fixed.get(s + 1);
      int to = s == slots - 1 ? end : text.indexOf(next, from);
      if (to < from) {
        return null;
      }
      values.add(text.substring(from, to));
      from = to + next.length();
    }
    boolean swallowsALabel = fixed.get(0).isEmpty() && values.get(0).contains(AFTER_LABEL);
    return swallowsALabel ? null : values;
  }

  /** What a count before the message says. */
  private static @Nullable Size counted(String label, int files) {
    Matcher owing = OWING.matcher(label);
    if (owing.lookingAt()) {
      return Size.loans(whole(owing.group(1))).plus(Size.balance(number(owing.group(2))));
    }
    Matcher loans = COUNTED.matcher(label);
    if (loans.lookingAt()) {
      return Size.loans(whole(loans.group(1)));
    }
    Matcher transitions = TRANSITIONS.matcher(label);
    return transitions.lookingAt() ? rows(transitions.group(1), files) : null;
  }

  /** What the message's own slots say. */
  private static Size stated(Found found, int files) {
    String groups = found.slot("groups");
    if (groups != null) {
      return departed(groups);
    }
    String rows = leading(found.slot("rows"));
    String exposure = leading(found.slot("exposure"));
    String loans = leading(found.slot("loans"));
    String balance = leading(found.slot("balance"));
    return (rows == null ? Size.UNKNOWN : rows(rows, files))
        .plus(exposure == null ? Size.UNKNOWN : Size.exposure(number(exposure)))
        .plus(loans == null ? Size.UNKNOWN : Size.loans(whole(loans)))
        .plus(balance == null ? Size.UNKNOWN : Size.balance(number(balance)));
  }

  /** Only the first file's count was kept, so it stands for each. */
  private static Size rows(String digits, int files) {
    return Size.rows((long) (number(digits) * files));
  }

  private static Size departed(String groups) {
    Size listed =
        LAST_OWED
            .matcher(groups)
            .results()
            .map(group -> Size.departed(whole(group.group(1)), number(group.group(2))))
            .reduce(Size.departed(0, 0), Size::plus);
    Matcher more = OTHER_MONTHS.matcher(groups);
    return more.find()
        ? Size.departed(Objects.requireNonNull(listed.loans()) + whole(more.group(1)), Double.NaN)
        : listed;
  }

  private static @Nullable String leading(@Nullable String text) {
    Matcher found = LEADING.matcher(Objects.requireNonNullElse(text, ""));
    return found.lookingAt() ? found.group() : null;
  }

  private static long whole(String digits) {
    return (long) number(digits);
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(",", ""));
  }
}
