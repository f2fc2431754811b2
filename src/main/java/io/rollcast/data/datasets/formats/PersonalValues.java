package io.rollcast.data.datasets.formats;

import io.rollcast.data.datasets.formats.names.PersonalKind;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows personal data by its look, whatever its column is called. */
public final class PersonalValues {
  /** A Social Security number never has a part of zeros alone. An ITIN has the same shape. */
  private static final Pattern UNMISTAKABLE =
      Pattern.compile(
          "(?<![\\p{Alnum}-])(?:(?<tax>(?!000)[0-9]{3}([- ])(?!00)[0-9]{2}\\2(?!0000)[0-9]{4}"
              + "|[Xx*]{3}-[Xx*]{2}-[0-9]{4})|(?<card>[3-6][0-9]{3}([-"
              + " ])[0-9]{4}\\4[0-9]{4}\\4[0-9]{4})|(?<phone>\\([2-9][0-9]{2}\\) ?[0-9]{3}[-."
              + " ]?[0-9]{4}|(?:1[-.])?[2-9][0-9]{2}([-.])[0-9]{3}\\6[0-9]{4}|\\+[1-9][0-9]{0,2}["
              + " -][0-9][0-9 -]{7,13}[0-9](?![.,][0-9])|\\+1[2-9][0-9]{9}(?![.,][0-9]))"
              + ")(?![\\p{Alnum}-])"
              + "|(?<![\\p{L}0-9._%+-])(?<email>[\\p{L}0-9._%+-]{1,64}@[\\p{L}0-9-]{1,63}(?:\\.[\\p{L}0-9-]{1,63}){0,5}\\.\\p{L}{2,24})");

  /** A term of 30 Yr Fixed Ln and a car with 4 Dr are no streets. */
  private static final Pattern STREET =
      Pattern.compile(
          "(?i)\\b[0-9]{1,6}[a-z]? (?!(yr|year|mo|month|day)s?\\b)([\\p{L}0-9.'-]{1,20} ){0,3}"
              + "[0-9]{0,3}[\\p{L}.'-]{2,20} (st|street|rd|road|ave?|avenue|blvd|boulevard|dr|drive"
              + "|ln|lane|ct|court|way|pl|place|ter|terrace|cir|circle|pkwy|parkway|hwy|highway"
              + "|trl|trail|loop|pike)\\b|\\bp\\.? ?o\\.? box [0-9]");

  private static final Pattern PERSON =
      Pattern.compile("[\\p{L}.'\u2019-]{1,30}(,? ?[ ,&/] ?[\\p{L}.'\u2019-]{1,30}){1,6}");
  private static final Pattern YEAR_OF_DATE =
      Pattern.compile(
          "((?:19|20)[0-9]{2})[-/.][0-9]{1,2}[-/.][0-9]{1,2}(?:[ T].*)?"
              + "|\\w{1,3}[-/. ]\\w{1,3}[-/. ]((?:19|20)[0-9]{2})(?: .*)?");

  /** Common in the United States, and seldom a word or a place. */
  private static final Set<String> GIVEN_NAMES =
      Set.of(
          """
          aaron adam alan albert alex alexander alice amanda amy ana andrea andrew angela ann anna
          anne anthony antonio arthur ashley barbara benjamin betty beverly bob brandon brenda brian
          bruce carl carlos carmen carol carolyn catherine charles cheryl chris christina christine
          christopher cynthia daniel david deborah debra denise dennis diana diane donald donna doris
          dorothy douglas edward elizabeth emily emma eric eugene evelyn frances francisco frank gary
          george gerald gloria gregory hannah harold heather helen henry jack jacob jacqueline james
          jane janet janice jason jean jeffrey jennifer jeremy jerry jesse jessica jesus joan joe john
          jonathan jorge jose joseph joshua joyce juan judith judy julia julie justin karen katherine
          kathleen kathryn keith kelly kenneth kevin kimberly kyle larry laura lauren lawrence linda
          lisa lori luis manuel margaret maria marie marilyn mark martha mary matthew megan melissa
          michael michelle miguel mohammed nancy natalie nathan nicholas nicole olivia pamela patricia
          patrick paul peter philip priya rachel ralph randy raymond rebecca richard robert roger
          ronald rosa roy russell ruth ryan samantha samuel sandra sara sarah scott sean sharon shirley
          stephanie stephen steven susan teresa terry theresa thomas timothy tyler vincent walter wayne
          wei william zachary\
          """
              .split("\\s+", -1));

  /** The fewest digits of any of the unmistakable numbers: a masked SSN's. */
  private static final int FEWEST_DIGITS = 4;

  private PersonalValues() {}

  /** The kind of which the text holds a sure instance, perhaps among other words. */
  public static @Nullable PersonalKind within(CharSequence text) {
    if (!mayHoldAny(text)) {
      return null;
    }
    for (Matcher found = UNMISTAKABLE.matcher(text); found.find(); ) {
      if (found.group("tax") != null) {
        return PersonalKind.TAX_ID;
      } else if (found.group("email") != null) {
        return PersonalKind.EMAIL;
      } else if (found.group("phone") != null) {
        return PersonalKind.TELEPHONE;
      } else if (passesLuhn(found.group().replaceAll("[- ]", ""))) {
        return PersonalKind.ACCOUNT;
      }
    }
    return null;
  }

  /** Spares amounts, dates and words the pattern, since every text cell of a tape comes here. */
  private static boolean mayHoldAny(CharSequence text) {
    int digits = 0;
    boolean marked = false;
    boolean masked = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '@') {
        return true;
      }
      digits += c >= '0' && c <= '9' ? 1 : 0;
      marked |= c == '-' || c == ' ' || c == '.' || c == '+' || c == '(';
      masked |= c == 'X' || c == 'x' || c == '*';
    }
    return marked && digits >= (masked ? FEWEST_DIGITS : 9);
  }

  /** The text with each such instance blotted out. */
  public static String masked(String text) {
    return UNMISTAKABLE.matcher(text).replaceAll("...");
  }

  /** The kind that a column's values have between them. Give each loan's value once. */
  public static @Nullable PersonalKind among(Collection<String> values) {
    List<String> distinct = values.stream().distinct().toList();
    // The lender's staff and branches are few, and each has many loans.
    if (distinct.size() < 2 || 2 * distinct.size() < values.size()) {
      return null;
    } else if (share(distinct, text -> STREET.matcher(text).find()) >= 0.2) {
      return PersonalKind.ADDRESS;
    } else if (share(distinct, PersonalValues::isName) >= 0.25) {
      return PersonalKind.NAME;
    } else if (distinct.size() > 2
        && share(distinct, text -> text.matches("[3-6][0-9]{14,15}") && passesLuhn(text)) >= 0.9) {
      return PersonalKind.ACCOUNT;
    }
    return areBirthDates(distinct) ? PersonalKind.BIRTH_DATE : null;
  }

  public static double share(Collection<String> values, Predicate<String> test) {
    return (double) values.stream().filter(test).count() / Math.max(1, values.size());
  }

  private static boolean isName(String text) {
    return PERSON.matcher(text).matches()
        && Stream.of(text.toLowerCase(Locale.ROOT).split("[ ,&/]+", -1))
            .anyMatch(GIVEN_NAMES::contains);
  }

  /** Borrowers are born over decades, mostly before any loan that is still on a tape was made. */
  private static boolean areBirthDates(List<String> values) {
    int[] years =
        values.stream()
            .map(YEAR_OF_DATE::matcher)
            .filter(Matcher::matches)
            .mapToInt(
                date -> Integer.parseInt(Objects.requireNonNullElse(date.group(1), date.group(2))))
            .sorted()
            .toArray();
    return years.length >= Math.max(5, 0.9 * values.size())
        && years[years.length / 2] < 1985
        && years[years.length - 1] - years[0] >= 15
        && years[years.length - 1] < 2012;
  }

  /** The check digit of a payment card's number (ISO/IEC 7812). */
  private static boolean passesLuhn(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = (digits.charAt(digits.length() - 1 - i) - '0') * (1 + i % 2);
      sum += digit / 10 + digit % 10;
    }
    return sum % 10 == 0;
  }
}
