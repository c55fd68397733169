format: 1
title: A jump across the flow
question: |
  Wherever it exists, dω is 0. What is the flux out of the square [-1, 1]²?
lesson: |
  **The tempting claim.** If dω = 0 except on a line, Stokes' theorem gives flux 0.

  **What happens.** The flux is 2, all of it made on the line $x$ = 0. The mean flux is 1/2, but a
  third-size block has 3/2 if it straddles the line and 0 if not. So trisection fails, and the
  mean value theorem with it.

  **The hypothesis.** Flux-continuity (Definition 7): the flux jumps when a face crosses the line.
  The form is not derivable there either.
cases:
  - name: stokes
    check: stokes
    coordinates: [x, y]
    form: H(x) dy
    block: [[-1, 1], [-1, 1]]
    expect: {verdict: fails, value: {boundary: 2, interior: 0}, tolerance: 1e-8}
  - name: flux-continuity
    check: flux-continuity
    coordinates: [x, y]
    form: H(x) dy
    block: [[-1, 1], [-1, 1]]
    expect: {verdict: fails}
  - name: mean-value
    check: mean-value
    coordinates: [x, y]
    form: H(x) dy
    block: [[-1, 1], [-1, 1]]
    expect: {verdict: fails, value: 1/2, tolerance: 1e-8}
  - name: on-the-jump
    check: derivative
    coordinates: [x, y]
    form: H(x) dy
    at: [0, 0]
    expect: {verdict: fails}
