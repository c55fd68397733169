format: 1
title: Sheared blocks
question: |
  On upright blocks at the origin, the flux density of this form tends to 0. Is Dω = 0 there?
lesson: |
  **The tempting claim.** In the plane, upright blocks are enough.

  **What happens.** Along an upright edge the cosine swings and cancels. Along the diagonal it
  stays 1, so under the shear ($s$, $s + t$) the density tends to 1/2.

  **The hypothesis.** Definition 11 asks for every parametrisation, not the identity alone.
cases:
  - name: under-a-shear
    check: flux-limit
    coordinates: [x, y]
    form: if(x == 0, 0, x cos((y - x)/x^2)) dy
    families:
      - {name: upright blocks, block: [[0, h], [0, h]]}
      - {name: sheared blocks, parameters: [s, t], map: [s, s + t], block: [[0, h], [0, h]]}
    sizes: [0.5, 1e-4]
    expect: {verdict: fails, value: {upright blocks: 0, sheared blocks: 1/2}, tolerance: 0.02}
