# Alerts for a model in use. docs/production.md says what to do about each. Every instance publishes the same figures,
# so each rule takes them together. Test a change with: promtool test rules prometheus/alerts-test.yaml
groups:
  - name: rollcast-models
    rules:
      # A new champion silences it, until a tape has graded that one.
      - alert: RollcastModelFails
        expr: >-
          max by (model, dataset) (rollcast_monitoring_verdict) == 3
          and max by (model, dataset) (rollcast_monitoring_version)
            == on (model) group_left max by (model) (rollcast_model_champion_version)
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: The model {{ $labels.model }} misjudged the latest month of {{ $labels.dataset }}.
      - alert: RollcastModelNeedsWatching
        expr: >-
          max by (model, dataset) (rollcast_monitoring_verdict) == 2
          and max by (model, dataset) (rollcast_monitoring_version)
            == on (model) group_left max by (model) (rollcast_model_champion_version)
        for: 15m
        labels: {severity: info}
        annotations:
          summary: The model {{ $labels.model }} needs watching on {{ $labels.dataset }}.
      - alert: RollcastModelUngraded
        expr: max by (model, dataset) (rollcast_monitoring_ungraded) == 1
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: The model {{ $labels.model }} cannot be graded on {{ $labels.dataset }}.
      # 45 days suit monthly tapes. For nightly ones, make it 3. A dataset with no graded month is taken to be an archive.
      - alert: RollcastTapeLate
        expr: >-
          min by (dataset) (rollcast_dataset_tape_age_seconds) > 45 * 86400
          and on (dataset) rollcast_monitoring_verdict
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: The newest tape of {{ $labels.dataset }} is old, so its call list is too.
