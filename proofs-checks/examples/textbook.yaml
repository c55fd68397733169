format: 1
title: Textbook problems
lesson: |
  The theorems of Green, Stokes and Gauss on their usual shapes, and formulas from the inside
  cover.
cases:
  - name: area-of-a-disc
    check: stokes
    coordinates: [x, y]
    form: (x dy - y dx)/2
    chain:
      - {parameters: [r, t], block: [[0, 1], [0, 2 pi]], map: [r cos(t), r sin(t)]}
    expect: {verdict: holds, value: {boundary: pi, interior: pi}, tolerance: 1e-12}
  - name: hemisphere
    check: stokes
    coordinates: [x, y, z]
    form: -y dx + x dy + x y dz
    chain:
      - {parameters: [s, t], block: [[0, pi/2], [0, 2 pi]], map: [sin(s) cos(t), sin(s) sin(t), cos(s)]}
    expect: {verdict: holds, value: {boundary: 2 pi, interior: 2 pi}, tolerance: 1e-12}
  - name: ball
    check: stokes
    coordinates: [x, y, z]
    form: x dy^dz + y dz^dx + z dx^dy
    chain:
      - {parameters: [r, s, t], block: [[0, 1], [0, pi], [0, 2 pi]], map: [r sin(s) cos(t), r sin(s) sin(t), r cos(s)]}
    expect: {verdict: holds, value: {boundary: 4 pi, interior: 4 pi}, tolerance: 1e-11}
  - name: a-frame
    check: integral
    coordinates: [x, y]
    form: x^2 dx^dy
    chain:
      - {block: [[0, 3], [0, 3]]}
      - {times: -1, block: [[1, 2], [1, 2]]}
    expect: {verdict: holds, value: 74/3, tolerance: 1e-13}
  - name: a-product
    check: claim
    coordinates: [x, y]
    form: x y dx
    d: -x dx^dy
  - name: radial-divergence
    check: claim
    system: spherical
    field: [r, 0, 0]
    div: 3
  - name: rigid-rotation
    check: claim
    system: cylindrical
    field: [0, rho, 0]
    curl: [0, 0, 2]
