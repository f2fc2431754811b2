package io.rollcast.engine.warning;

import java.util.List;
import java.util.stream.Stream;

/**
 * One warning's wording. These slots say how much it touches:
 *
 * <ul>
 *   <li>{@code loans} and {@code balance}: loans on the book, each once, and what they owe;
 *   <li>{@code groups}: several such, each as {@link Frame#LAST_OWED} has it;
 *   <li>{@code rows}: rows of an import;
 *   <li>{@code exposure}: money that shows its size and is not a balance of the book.
 * </ul>
 *
 * <p>Stored results keep their text. So to reword a message, copy it to {@link FormerMessage}.
 */
public interface Message extends Wording {
  Kind kind();

  static List<Message> all() {
    return Stream.<Message[]>of(
            FileMessage.values(),
            ImportMessage.values(),
            MacroMessage.values(),
            FitMessage.values(),
            LoanMessage.values(),
            ProjectionMessage.values(),
            ReserveMessage.values(),
            StatementMessage.values(),
            ValidationMessage.values(),
            FormerMessage.values())
        .flatMap(Stream::of)
        .toList();
  }
}
