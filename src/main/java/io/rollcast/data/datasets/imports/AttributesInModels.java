package io.rollcast.data.datasets.imports;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The users' own columns that stored transition and severity models read. */
@Repository
public class AttributesInModels {
  private final JdbcClient sql;

  AttributesInModels(JdbcClient sql) {
    this.sql = sql;
  }

  /** Every stored model lists what it reads as {@link io.rollcast.engine.covariate.Input}s. */
  public List<String> names() {
    return sql.sql(
            """
            select distinct input ->> 'name'
            from (select parameters as model from model_version
                  union all select content from severity_version) as stored,
                 jsonb_path_query(model::jsonb, 'strict $.** ? (@.attribute == true)') as input
            where model::text like '%"attribute":true%'
            """)
        .query(String.class)
        .list();
  }
}
