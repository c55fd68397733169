format: 1
title: Any steps, in any dimension
question: |
  The coefficient jumps across several planes, all parallel to the $x$ axis. Does the flux out of
  a block notice?
lesson: |
  **The tempting claim.** With enough jumps, the flux must jump too.

  **What happens.** Only the two faces across the $x$ axis carry any flux, and a term that is free
  of $x$ is the same on both. Whatever the steps, the flux is that of $x exp(y)$ alone.

  **The hypothesis.** None: this is Example 1. The steps need only be Riemann integrable.
cases:
  - name: where-the-jumps-meet
    check: derivative
    coordinates: [x, y, z]
    form: (x exp(y) + H(y) sign(z) + floor(2 z)) dy^dz
    at: [0.3, 0, 0]
    expect: {verdict: holds, value: {dx^dy^dz: 1}, tolerance: 1e-8}
  - name: mean-value
    check: mean-value
    coordinates: [x, y, z]
    form: (x exp(y) + H(y) sign(z) + floor(2 z)) dy^dz
    block: [[-1, 1], [-1, 1], [-1, 1]]
    expect: {verdict: holds, value: sinh(1), tolerance: 1e-8}
