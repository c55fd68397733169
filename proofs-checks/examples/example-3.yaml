format: 1
title: Example 3, the radial form
lesson: |
  Every sample that Algorithm 2 uses here equals 1, so the first case would pass with any signs.
  The second adds a rotation, which would not. `example-3.csv` has the table's values.
cases:
  - name: as-printed
    check: derivative
    coordinates: [x, y, z]
    form: x dx + y dy + z dz
    at: [1, 1, 1]
    method: stencil
    step: 0.01
    expect: {verdict: holds, value: {dx^dy: 0, dx^dz: 0, dy^dz: 0}, tolerance: 1e-12}
  - name: with-a-rotation
    check: derivative
    coordinates: [x, y, z]
    form: (x - y) dx + (y + x) dy + z dz
    at: [1, 1, 1]
    method: stencil
    step: 0.01
    expect: {verdict: holds, value: {dx^dy: 2, dx^dz: 0, dy^dz: 0}, tolerance: 1e-12}
