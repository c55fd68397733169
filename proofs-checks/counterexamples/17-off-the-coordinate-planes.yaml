format: 1
title: Off the coordinate planes
question: |
  This form is 0 on all three coordinate planes. Is Dω = 0 at the origin?
lesson: |
  **The tempting claim.** The coordinate planes give the components of Dω, so they are all that
  one needs to try.

  **What happens.** In the diagonal plane ($s$, $s$, $t$) the density is $log(3/2)/2$ on blocks
  above the origin, and minus that on blocks below it.

  **The hypothesis.** Definition 11 asks for one limit in every plane.
cases:
  - name: in-a-diagonal-plane
    check: flux-limit
    coordinates: [x, y, z]
    form: if(x == 0 and y == 0 and z == 0, 0, x y z/(x^2 + y^2 + z^2)) dz
    families:
      - {name: blocks above, parameters: [s, t], map: [s, s, t], block: [[0, h], [0, h]]}
      - {name: blocks below, parameters: [s, t], map: [s, s, t], block: [[0, h], [-h, 0]]}
    expect: {verdict: fails, value: {blocks above: log(3/2)/2, blocks below: -log(3/2)/2}, tolerance: 1e-8}
  - name: at-the-origin
    check: derivative
    coordinates: [x, y, z]
    form: if(x == 0 and y == 0 and z == 0, 0, x y z/(x^2 + y^2 + z^2)) dz
    at: [0, 0, 0]
    expect: {verdict: fails}
