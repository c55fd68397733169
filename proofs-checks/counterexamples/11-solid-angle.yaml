format: 1
title: The solid angle
question: |
  This is the field of a point charge, and its divergence is 0 away from the origin. What is its
  flux out of a cube round the origin, and out of one with a corner there?
lesson: |
  **The tempting claim.** A field with no divergence has no flux out of a closed surface.

  **What happens.** The flux is the solid angle that the boundary subtends: $4 pi$ round the
  origin, and an eighth of that from a corner.

  **The hypothesis.** Flux-continuity, as for the angle form: the form is unbounded at the origin.
cases:
  - name: inside
    check: stokes
    coordinates: [x, y, z]
    form: (x dy^dz + y dz^dx + z dx^dy)/(x^2 + y^2 + z^2)^(3/2)
    block: [[-1, 1], [-1, 1], [-1, 1]]
    expect: {verdict: fails, value: {boundary: 4 pi, interior: 0}, tolerance: 1e-8}
  - name: at-a-corner
    check: stokes
    coordinates: [x, y, z]
    form: (x dy^dz + y dz^dx + z dx^dy)/(x^2 + y^2 + z^2)^(3/2)
    block: [[0, 1], [0, 1], [0, 1]]
    expect: {verdict: fails, value: {boundary: pi/2, interior: 0}, tolerance: 1e-8}
