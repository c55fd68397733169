format: 1
title: The angle form
question: |
  This form is closed, and smooth except at one point. What is its flux out of a square round the
  origin?
lesson: |
  **The tempting claim.** One bad point cannot spoil flux-continuity.

  **What happens.** The flux is the angle that the boundary sweeps round the origin: $2 pi$ with
  the origin inside, $pi$ with it on an edge, $pi/2$ at a corner, and 0 outside.

  **The hypothesis.** Flux-continuity. A countable set of discontinuities is harmless only if the
  form is bounded.
cases:
  - name: inside
    check: stokes
    coordinates: [x, y]
    form: (x dy - y dx)/(x^2 + y^2)
    block: [[-1, 1], [-1, 1]]
    expect: {verdict: fails, value: {boundary: 2 pi, interior: 0}, tolerance: 1e-8}
  - name: flux-continuity
    check: flux-continuity
    coordinates: [x, y]
    form: (x dy - y dx)/(x^2 + y^2)
    block: [[-1, 1], [-1, 1]]
    expect: {verdict: fails}
  - name: on-an-edge
    check: stokes
    coordinates: [x, y]
    form: (x dy - y dx)/(x^2 + y^2)
    block: [[0, 1], [-1, 1]]
    expect: {verdict: fails, value: {boundary: pi, interior: 0}, tolerance: 1e-8}
  - name: at-a-corner
    check: stokes
    coordinates: [x, y]
    form: (x dy - y dx)/(x^2 + y^2)
    block: [[0, 1], [0, 1]]
    expect: {verdict: fails, value: {boundary: pi/2, interior: 0}, tolerance: 1e-8}
  - name: outside
    check: stokes
    coordinates: [x, y]
    form: (x dy - y dx)/(x^2 + y^2)
    block: [[1, 2], [-1, 1]]
    expect: {verdict: holds, value: {boundary: 0, interior: 0}, tolerance: 1e-8}
