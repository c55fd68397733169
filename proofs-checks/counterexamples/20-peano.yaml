format: 1
title: Peano's function
question: |
  This is df for f = $x y (x^2 - y^2)/(x^2 + y^2)$, whose two mixed partial derivatives at the
  origin are 1 and -1. Is D(df) = 0 there?
lesson: |
  **The tempting claim.** If the mixed partials differ, D² = 0 must fail.

  **What happens.** The partials give 2, and so does Algorithm 2 at every step. But the flux of df
  round any block is 0, so D(df) = 0.

  **The hypothesis.** None: Theorem 7 holds. The formula for dω and Algorithm 2 need df to be
  differentiable, which it is not.
cases:
  - name: at-the-origin
    check: derivative
    coordinates: [x, y]
    form: if(x == 0 and y == 0, 0, y (x^4 + 4 x^2 y^2 - y^4)/(x^2 + y^2)^2) dx + if(x == 0 and y == 0, 0, x (x^4 - 4 x^2 y^2 - y^4)/(x^2 + y^2)^2) dy
    at: [0, 0]
    expect: {verdict: holds, value: {dx^dy: 0}, tolerance: 1e-8}
  - name: by-algorithm-2
    check: derivative
    coordinates: [x, y]
    form: if(x == 0 and y == 0, 0, y (x^4 + 4 x^2 y^2 - y^4)/(x^2 + y^2)^2) dx + if(x == 0 and y == 0, 0, x (x^4 - 4 x^2 y^2 - y^4)/(x^2 + y^2)^2) dy
    at: [0, 0]
    method: stencil
    step: 0.001
    expect: {verdict: inconclusive, value: {dx^dy: 2}, tolerance: 1e-8}
