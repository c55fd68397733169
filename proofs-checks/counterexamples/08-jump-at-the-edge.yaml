format: 1
title: A jump at the very edge
question: |
  Inside the unit square this form is 0. What is its flux out of the square?
lesson: |
  **The tempting claim.** Only the inside of a block matters to Stokes' theorem.

  **What happens.** Dω = 0 at every interior point, yet the right edge alone carries a flux of 1.

  **The hypothesis.** Flux-continuity, which must hold up to the edge. Derivability is needed only
  inside.
cases:
  - name: stokes
    check: stokes
    coordinates: [x, y]
    form: if(x == 1, 1, 0) dy
    block: [[0, 1], [0, 1]]
    expect: {verdict: fails, value: {boundary: 1, interior: 0}, tolerance: 1e-8}
  - name: flux-continuity
    check: flux-continuity
    coordinates: [x, y]
    form: if(x == 1, 1, 0) dy
    block: [[0, 1], [0, 1]]
    expect: {verdict: fails}
