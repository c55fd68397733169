format: 1
title: A jump that no flux can see
question: |
  This form jumps along the line $y$ = 0. Does it have a derivative at (0.3, 0), on the jump?
lesson: |
  **The tempting claim.** A discontinuous form has no derivative.

  **What happens.** The step adds the same amount to the left and the right face of every block,
  and cancels. The flux density tends to $cos(x)$, on the jump as everywhere else. Turn the form
  by 30° and the flux is unmoved, but Algorithm 2, which samples each face only at its centre,
  errs by 0.183 over its step.

  **The hypothesis.** None of the paper's: the form is flux-continuous and derivable (Example 1).
  It is Algorithm 2 that needs a differentiable form.
cases:
  - name: on-the-jump
    check: derivative
    coordinates: [x, y]
    form: (sin(x) + H(y)) dy
    at: [0.3, 0]
    expect: {verdict: holds, value: {dx^dy: cos(0.3)}, tolerance: 1e-8}
  - name: flux-continuous
    check: flux-continuity
    coordinates: [x, y]
    form: (sin(x) + H(y)) dy
    block: [[-1, 1], [-1, 1]]
  - name: stokes
    check: stokes
    coordinates: [x, y]
    form: (sin(x) + H(y)) dy
    block: [[-1, 1], [-1, 1]]
    expect: {verdict: holds, value: {boundary: 4 sin(1), interior: 4 sin(1)}, tolerance: 1e-8}
  - name: turned
    check: derivative
    coordinates: [x, y]
    form: (sin(sqrt(3)/2 x + y/2) + H(sqrt(3)/2 y - x/2)) (sqrt(3)/2 dy - dx/2)
    at: [0, 0]
    expect: {verdict: holds, value: {dx^dy: 1}, tolerance: 1e-8}
  - name: turned-by-algorithm-2
    check: derivative
    coordinates: [x, y]
    form: (sin(sqrt(3)/2 x + y/2) + H(sqrt(3)/2 y - x/2)) (sqrt(3)/2 dy - dx/2)
    at: [0, 0]
    method: stencil
    step: 0.001
    expect: {verdict: inconclusive, value: {dx^dy: 1 - (sqrt(3) - 1)/4/0.001}, tolerance: 1e-5}
