format: 1
title: Stokes without a continuous derivative
question: |
  The form is differentiable, but dω swings between about -1 and 1 ever faster near $x$ = 0. Does
  Stokes' theorem hold on the unit square?
lesson: |
  **The tempting claim.** Stokes' theorem needs a C¹ form.

  **What happens.** Both sides are $sin(1)$. The derivative is bounded, and discontinuous only on
  one edge, so it is Riemann integrable.

  **The hypothesis.** None: Theorem 2 asks only for continuity, differentiability inside, and an
  integrable dω.
cases:
  - name: stokes
    check: stokes
    coordinates: [x, y]
    form: if(x == 0, 0, x^2 sin(1/x)) dy
    block: [[0, 1], [0, 1]]
    expect: {verdict: holds, value: {boundary: sin(1), interior: sin(1)}, tolerance: 1e-5}
