# Assumptions for the simulated sample. They are examples, and no advice for a real book.
simulated: true

scenarios:
  - name: steady
    weight: 0.8
    shocks:
      hpi: {change: 6, overMonths: 24}          # house prices, in percent
  - name: recession
    weight: 0.2
    shocks:
      hpi: {change: -20, overMonths: 24}
      unemployment: {change: 4, overMonths: 18} # in percentage points
forecastMonths: 24
reversionMonths: 12
simulation: {paths: 40}
intervals: {level: 0.9}

adjustments:
  - segment: {Branch: Riverfront}
    rate: 0.0005                                # of the segment's balance: 5 basis points
    reason: The town's largest employer has announced a closure
