format: 1
title: Curved blocks
question: |
  This form is 0 off the parabola $x^2$, and every straight edge meets that in two points at most.
  Is Dω = 0 at the origin?
lesson: |
  **The tempting claim.** Affine maps are enough, since a small curved block is nearly straight.

  **What happens.** Every affine block has flux 0. Under the map ($s$, $t + s^2$) one edge runs
  along the parabola, and the density is 1/h.

  **The hypothesis.** Definition 11 asks for every C¹ map, not the affine ones alone.
cases:
  - name: at-the-origin
    check: derivative
    coordinates: [x, y]
    form: if(y == x^2, 1, 0) dx
    at: [0, 0]
    expect: {verdict: fails}
