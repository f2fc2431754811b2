package io.rollcast.engine.model.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model in plain words: where it comes from, how well it did, and what it should not be used for.
 */
public record ModelCard(List<CardSection> sections) {

  /** A figure by year, as the model gives it and as it was. */
  public record CardChart(String unit, List<CardYear> years) {}

  /**
   * {@code fitted} is whether the model was fitted to this year's figure, which is then no test.
   */
  public record CardYear(int year, double predicted, double actual, boolean fitted) {}

  /** A heading, its paragraphs as plain text, and any chart that follows them. */
  public record CardSection(String title, List<String> paragraphs, @Nullable CardChart chart) {
    public CardSection(String title, List<String> paragraphs) {
      this(title, paragraphs, null);
    }

    public static CardSection of(String title, String... paragraphs) {
      return new CardSection(title, List.of(paragraphs));
    }
  }
}
