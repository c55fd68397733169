format: 1
title: Blocks that grow thin
question: |
  This form is differentiable at the origin, with dω = 0. Does the flux density tend to 0 on the
  blocks [0, h³] × [0, h]?
lesson: |
  **The tempting claim.** Any blocks that shrink to the point will do.

  **What happens.** On those blocks the density tends to 1. They are so thin that the form looks
  like $x dy$ on nearly all of each.

  **The hypothesis.** The bound K on the aspect ratio, in Definition 11.
cases:
  - name: at-the-origin
    check: derivative
    coordinates: [x, y]
    form: if(x == 0 and y == 0, 0, x y^4/(x^2 + y^4)) dy
    at: [0, 0]
    expect: {verdict: holds, value: {dx^dy: 0}, tolerance: 1e-8}
  - name: thin-blocks
    check: flux-limit
    coordinates: [x, y]
    form: if(x == 0 and y == 0, 0, x y^4/(x^2 + y^4)) dy
    families:
      - {name: squares, block: [[0, h], [0, h]]}
      - {name: thin blocks, block: [[0, h^3], [0, h]]}
    expect: {verdict: fails, value: {squares: 0, thin blocks: 1}, tolerance: 1e-5}
