package io.rollcast.engine.warning;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One warning's wording and kind. Its class says how many slots it has, so that the compiler counts
 * the values of each {@code say}. A value is said as its string, unless it is a {@link Slot}.
 */
public class Message {
  private final Kind kind;
  private final String template;
  private final Template parts;

  /** A block's loans mostly raise the same warning in turn, so they share the last one. */
  private volatile @Nullable Warning last;

  Message(Kind kind, String template) {
    this.kind = kind;
    this.template = template;
    parts = Template.of(template);
  }

  private Message(Kind kind, String template, int slots) {
    this(kind, template);
    if (parts.slots().size() != slots) {
      throw new IllegalArgumentException("This does not have " + slots + " slots: " + template);
    }
  }

  /** Today's, and then those that only stored text holds. Each kind must explain all of its own. */
  public static List<Message> all() {
    List<Message> all = new ArrayList<>();
    for (Class<?> group :
        List.of(
            FileMessage.class,
            ImportMessage.class,
            TapeMessage.class,
            MacroMessage.class,
            FitMessage.class,
            LoanMessage.class,
            ProjectionMessage.class,
            ReserveMessage.class,
            ResultMessage.class,
            StatementMessage.class,
            GovernanceMessage.class,
            ValidationMessage.class,
            UnrankedMessage.class)) {
      for (Field constant : group.getFields()) {
        try {
          all.add((Message) constant.get(null));
        } catch (IllegalAccessException e) {
          throw new LinkageError(constant + " is public", e);
        }
      }
    }
    all.addAll(ReleasedWordings.messages());
    return all;
  }

  public final Kind kind() {
    return kind;
  }

  public final String template() {
    return template;
  }

  final Warning fill(Object... given) {
    Warning before = last;
    if (before != null && holds(before, given)) {
      return before;
    }
    List<List<String>> values = new ArrayList<>(given.length);
    Size size = Size.UNKNOWN;
    for (Object value : given) {
      if (value instanceof Slot slot) {
        values.add(slot.words());
        size = size.plus(slot.size());
      } else {
        values.add(List.of(String.valueOf(value)));
      }
    }
    Warning warning =
        new Warning(parts.fill(values), kind, template, List.copyOf(values), List.of(), size);
    if (size.equals(Size.UNKNOWN)) {
      last = warning;
    }
    return warning;
  }

  private static boolean holds(Warning warning, Object[] given) {
    for (int s = 0; s < given.length; s++) {
      List<String> words = warning.values().get(s);
      if (!(given[s] instanceof String value && words.size() == 1 && words.get(0).equals(value))) {
        return false;
      }
    }
    return true;
  }

  /** With no slot, so that every loan shares its one warning. */
  public static final class Plain extends Message {
    private final Warning warning;

    Plain(Kind kind, String template) {
      super(kind, template, 0);
      warning = fill();
    }

    public Warning say() {
      return warning;
    }
  }

  public static final class One extends Message {
    One(Kind kind, String template) {
      super(kind, template, 1);
    }

    public Warning say(Object first) {
      return fill(first);
    }
  }

  public static final class Two extends Message {
    Two(Kind kind, String template) {
      super(kind, template, 2);
    }

    public Warning say(Object first, Object second) {
      return fill(first, second);
    }
  }

  public static final class Three extends Message {
    Three(Kind kind, String template) {
      super(kind, template, 3);
    }

    public Warning say(Object first, Object second, Object third) {
      return fill(first, second, third);
    }
  }

  public static final class Four extends Message {
    Four(Kind kind, String template) {
      super(kind, template, 4);
    }

    public Warning say(Object first, Object second, Object third, Object fourth) {
      return fill(first, second, third, fourth);
    }
  }

  public static final class Five extends Message {
    Five(Kind kind, String template) {
      super(kind, template, 5);
    }

    public Warning say(Object first, Object second, Object third, Object fourth, Object fifth) {
      return fill(first, second, third, fourth, fifth);
    }
  }
}
