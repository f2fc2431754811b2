package io.rollcast.modelling.training;

import io.rollcast.engine.book.ClassChoice;
import io.rollcast.engine.book.TrainingSelection;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Settles which classes of a mixed dataset a specification learns from.
 *
 * @param specification its filter names them, unless they are the first liens
 */
record TrainingClasses(TrainingRequest specification, List<Warning> warnings) {
  private static final Pattern TELLS_LIENS_APART = Pattern.compile("\\b(lien|loanClass)\\b");

  static TrainingClasses of(TrainingRequest asked, LoanData all) {
    Map<String, TrainingRequest.Condition> filter =
        new LinkedHashMap<>(Objects.requireNonNullElse(asked.filter(), Map.of()));
    if (filter.containsKey(Field.LOAN_CLASS.key())) {
      return new TrainingClasses(asked, List.of());
    }
    TrainingSelection selection =
        new TrainingSelection(asked.selection(), all.attributes(), all.economy());
    ClassChoice choice =
        ClassChoice.among(
            List.of(
                tellsLiensApart(asked) ? SimilarLoans.HOMES : SimilarLoans.FIRST_LIENS,
                SimilarLoans.HOMES,
                SimilarLoans.ANY),
            selection.ofEveryClass(all).partitions());
    filter.put(
        Field.LOAN_CLASS.key(), new TrainingRequest.Condition(choice.taken().keys(), null, null));
    return new TrainingClasses(
        choice.taken().equals(SimilarLoans.FIRST_LIENS)
            ? asked
            : asked.with(Map.of("filter", filter)),
        choice.others().warnings("The model", choice.taken()));
  }

  private static boolean tellsLiensApart(TrainingRequest asked) {
    return Stream.of(
            Stream.ofNullable(asked.filter()).flatMap(filter -> filter.keySet().stream()),
            Stream.ofNullable(asked.covariates()).flatMap(List::stream),
            Stream.ofNullable(asked.covariatesByState())
                .flatMap(byState -> byState.values().stream())
                .flatMap(List::stream))
        .flatMap(names -> names)
        .anyMatch(name -> TELLS_LIENS_APART.matcher(name).find());
  }
}
