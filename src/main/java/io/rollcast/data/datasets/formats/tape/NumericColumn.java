package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.List;
import org.apache.catalina.Context;
import org.jspecify.annotations.Nullable;

/** A column whose numbers may be written with a decimal point or a decimal comma. */
abstract class NumericColumn extends TapeColumn {
  final NumberSurvey survey;
  NumberForm form = NumberForm.POINT;

  NumericColumn(
      int index, String name, @Nullable Target target, Mapping mapping, NumberSurvey survey) {
    super(index, name, target, mapping);
    this.survey = survey;
  }

  /** Whether the column's values can speak for the rest of the file. */
  boolean holdsNumbers() {
    return true;
  }

  final void settleForm(Context context) {
    NumberForm stated = mapping.statedForm();
    try {
      form =
          stated != null
              ? stated
              : survey.decide(
                  context.table(),
                  name,
                  context.form(),
                  "set the mapping's decimalMark to point or comma.");
    } catch (Doubt doubt) {
      ask(context, "decimalMark", List.of("point", "comma"), doubt);
    }
  }

  @Override
  @Nullable String form() {
    return "decimal " + form.key();
  }
}
