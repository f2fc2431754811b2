rule_files: [alerts.yaml]
evaluation_interval: 5m
tests:
  - name: a failed month alerts once for two instances, and a new champion ends it
    interval: 5m
    input_series:
      - {series: 'rollcast_monitoring_verdict{model="own", dataset="book", instance="a"}', values: 1 1 3+0x20}
      - {series: 'rollcast_monitoring_verdict{model="own", dataset="book", instance="b"}', values: 1 1 3+0x20}
      - {series: 'rollcast_monitoring_version{model="own", dataset="book", instance="a"}', values: 4+0x22}
      - {series: 'rollcast_model_champion_version{model="own", instance="a"}', values: 4+0x11 5+0x10}
      - {series: 'rollcast_model_champion_version{model="other", instance="a"}', values: 4+0x22}
    alert_rule_test:
      - {eval_time: 5m, alertname: RollcastModelFails}
      - eval_time: 30m
        alertname: RollcastModelFails
        exp_alerts:
          - exp_labels: {severity: critical, model: own, dataset: book}
            exp_annotations: {summary: The model own misjudged the latest month of book.}
      - {eval_time: 30m, alertname: RollcastModelNeedsWatching}
      - {eval_time: 70m, alertname: RollcastModelFails}

  - name: too little data is quiet, and a watch is information
    interval: 5m
    input_series:
      - {series: 'rollcast_monitoring_verdict{model="own", dataset="small"}', values: 0+0x20}
      - {series: 'rollcast_monitoring_verdict{model="own", dataset="book"}', values: 2+0x20}
      - {series: 'rollcast_monitoring_version{model="own", dataset="small"}', values: 1+0x20}
      - {series: 'rollcast_monitoring_version{model="own", dataset="book"}', values: 1+0x20}
      - {series: 'rollcast_model_champion_version{model="own"}', values: 1+0x20}
    alert_rule_test:
      - {eval_time: 30m, alertname: RollcastModelFails}
      - eval_time: 30m
        alertname: RollcastModelNeedsWatching
        exp_alerts:
          - exp_labels: {severity: info, model: own, dataset: book}
            exp_annotations: {summary: The model own needs watching on book.}

  - name: a late tape alerts unless the dataset is an archive, and so does grading that fails
    interval: 5m
    input_series:
      - {series: 'rollcast_dataset_tape_age_seconds{dataset="book"}', values: 3886000+300x20}
      - {series: 'rollcast_dataset_tape_age_seconds{dataset="archive"}', values: 9000000+300x20}
      - {series: 'rollcast_monitoring_verdict{model="own", dataset="book"}', values: 1+0x20}
      - {series: 'rollcast_monitoring_ungraded{model="own", dataset="book"}', values: 0+0x20}
      - {series: 'rollcast_monitoring_ungraded{model="own", dataset="cars"}', values: 1+0x20}
    alert_rule_test:
      - {eval_time: 30m, alertname: RollcastTapeLate}
      - eval_time: 60m
        alertname: RollcastTapeLate
        exp_alerts:
          - exp_labels: {severity: warning, dataset: book}
            exp_annotations: {summary: "The newest tape of book is old, so its call list is too."}
      - eval_time: 70m
        alertname: RollcastModelUngraded
        exp_alerts:
          - exp_labels: {severity: warning, model: own, dataset: cars}
            exp_annotations: {summary: The model own cannot be graded on cars.}
