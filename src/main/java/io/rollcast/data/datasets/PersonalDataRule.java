package io.rollcast.data.datasets;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The setting {@code rollcast.personal-data}. */
@ConfigurationProperties("rollcast")
record PersonalDataRule(@DefaultValue("mapping") Choice personalData) {
  enum Choice {
    /** Each dataset's mapping decides. */
    MAPPING,
    DROP
  }

  boolean drops() {
    return personalData == Choice.DROP;
  }
}
