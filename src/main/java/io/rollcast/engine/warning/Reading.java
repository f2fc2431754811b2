package io.rollcast.engine.warning;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A warning's text, traced to the message that made it.
 *
 * @param message null if none did; the kind is then {@link Kind#OTHER}
 * @param prefix the file, pools, status or count of loans that stands before the message
 * @param files how many of an import's files it stands for
 */
public record Reading(
    String text, @Nullable Message message, String prefix, Map<String, String> slots, int files) {
  private record Known(Message message, Template template) {}

  private static final String AFTER_PREFIX = ": ";
  private static final Template MORE_FILES = Template.of(Frame.MORE_FILES);

  /** The most exact first. */
  private static final List<Known> KNOWN =
      Message.all().stream()
          .map(message -> new Known(message, Template.of(message)))
          .sorted(Comparator.comparingInt(known -> -known.template.fixedLength()))
          .toList();

  public static Reading of(String text) {
    Map<String, String> more = MORE_FILES.read(text, 0);
    String count = more == null ? "" : more.getOrDefault("count", "");
    return more != null && count.matches("[0-9]{1,6}")
        ? of(text, more.getOrDefault("warning", text), Integer.parseInt(count) + 1)
        : of(text, text, 1);
  }

  private static Reading of(String text, String own, int files) {
    int start = 0;
    while (true) {
      for (Known known : KNOWN) {
        Map<String, String> slots = known.template.read(own, start);
        if (slots != null && !swallowsAPrefix(known.template, slots)) {
          return new Reading(text, known.message, own.substring(0, start), slots, files);
        }
      }
      int colon = own.indexOf(AFTER_PREFIX, start);
      if (colon < 0) {
        return new Reading(text, null, "", Map.of("text", text), files);
      }
      start = colon + AFTER_PREFIX.length();
    }
  }

  private static boolean swallowsAPrefix(Template template, Map<String, String> slots) {
    return template.fixed().get(0).isEmpty()
        && slots.getOrDefault(template.slots().get(0), "").contains(AFTER_PREFIX);
  }

  public Kind kind() {
    return message == null ? Kind.OTHER : message.kind();
  }
}
