package io.rollcast.platform.executor.tables;

import io.rollcast.engine.book.LoanSink;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one loan's result into its cells, wherever the loan is. */
public interface ResultColumns<T> extends Serializable {
  List<? extends @Nullable Object> of(T loan);

  default LoanSink<T> into(LoanSink<List<? extends @Nullable Object>> table) {
    return site -> {
      LoanSink.Rows<List<? extends @Nullable Object>> rows = table.open(site);
      return new LoanSink.Rows<>() {
        @Override
        public void add(T loan) {
          rows.add(of(loan));
        }

        @Override
        public void finish() {
          rows.finish();
        }
      };
    };
  }
}
