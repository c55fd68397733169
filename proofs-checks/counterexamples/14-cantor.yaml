format: 1
title: The Cantor staircase
question: |
  This form is continuous, and Dω = 0 except on a set of area 0. What is its flux out of the unit
  square?
lesson: |
  **The tempting claim.** A continuous form with Dω = 0 almost everywhere has no flux.

  **What happens.** The Cantor function climbs from 0 to 1 on a set of length 0, so the flux is 1.
  On that set the flux density grows without bound.

  **The hypothesis.** Derivability at every interior point. Almost everywhere is not enough.
cases:
  - name: stokes
    check: stokes
    coordinates: [x, y]
    form: cantor(x) dy
    block: [[0, 1], [0, 1]]
    expect: {verdict: fails, value: {boundary: 1, interior: 0}, tolerance: 1e-8}
  - name: on-the-cantor-set
    check: derivative
    coordinates: [x, y]
    form: cantor(x) dy
    at: [1/4, 0.5]
    expect: {verdict: fails}
