format: 1
title: Partial derivatives are not enough
question: |
  Both partial derivatives exist at the origin, and the formula for dω gives 1. Is Dω = 1 there?
lesson: |
  **The tempting claim.** Where the partial derivatives exist, they give the derivative.

  **What happens.** Algorithm 2 samples only the axes, and gives 1. Whole faces see more: squares
  have density $pi/4$, and 2:1 rectangles 0.9273.

  **The hypothesis.** Differentiability, in Theorem 8. This form is not derivable at the origin.
cases:
  - name: at-the-origin
    check: derivative
    coordinates: [x, y]
    form: if(x == 0 and y == 0, 0, x^3/(x^2 + y^2)) dy
    at: [0, 0]
    expect: {verdict: fails}
  - name: squares-and-rectangles
    check: flux-limit
    coordinates: [x, y]
    form: if(x == 0 and y == 0, 0, x^3/(x^2 + y^2)) dy
    families:
      - {name: squares, block: [[-h, h], [-h, h]]}
      - {name: wide rectangles, block: [[-2h, 2h], [-h, h]]}
    expect: {verdict: fails, value: {squares: pi/4, wide rectangles: 2 atan(1/2)}, tolerance: 1e-8}
