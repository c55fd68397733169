format: 1
title: Example 4, a 2-form in space
lesson: |
  `example-4.csv` has the table's values.
cases:
  - name: as-printed
    check: derivative
    coordinates: [x, y, z]
    form: x dy^dz
    at: [1, 2, 3]
    method: stencil
    step: 0.01
    expect: {verdict: holds, value: {dx^dy^dz: 1}, tolerance: 1e-12}
