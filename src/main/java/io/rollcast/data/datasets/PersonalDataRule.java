package io.rollcast.data.datasets;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The setting {@code rollcast.personal-data}.
 *
 * @param personalData {@code drop} leaves borrowers' personal data out of every import, whatever
 *     its mapping says
 */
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
