package io.rollcast.platform.files;

import io.rollcast.engine.Refusal;
import java.util.List;

/** A refusal that lists everything to be settled, so that one more try is enough. */
public final class OpenQuestions extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<Question> questions;
  private final transient Object mapping;
  private final transient List<?> files;

  /**
   * Takes its code from the first question.
   *
   * @param mapping one to start from, with a place for each answer
   * @param files how the files would be read so far
   */
  public OpenQuestions(String detail, List<Question> questions, Object mapping, List<?> files) {
    super(questions.get(0).code(), detail);
    this.questions = questions;
    this.mapping = mapping;
    this.files = files;
  }

  public List<Question> questions() {
    return questions;
  }

  public Object mapping() {
    return mapping;
  }

  public List<?> files() {
    return files;
  }
}
