format: 1
title: Algorithm 2 and its step
lesson: |
  As printed, Algorithm 2 is a central difference, and errs by a sixth of the step squared times
  the third derivative. Extrapolation removes that, and finds its own step.
cases:
  - name: as-printed
    check: derivative
    coordinates: [x, y]
    form: sin(x) dy
    at: [1, 0]
    method: stencil
    step: 0.1
    expect: {verdict: holds, value: {dx^dy: cos(1) sin(0.1)/0.1}, tolerance: 1e-13}
  - name: extrapolated
    check: derivative
    coordinates: [x, y]
    form: sin(x) dy
    at: [1, 0]
    method: extrapolated
    expect: {verdict: holds, value: {dx^dy: cos(1)}, tolerance: 1e-12}
  - name: far-from-the-origin
    check: derivative
    coordinates: [x, y]
    form: log(x) dy
    at: [1e10, 0]
    method: extrapolated
    expect: {verdict: holds, value: {dx^dy: 1e-10}, tolerance: 1e-20}
  - name: a-fast-wave
    check: derivative
    coordinates: [x, y]
    form: sin(64 pi x) dy
    at: [0, 0]
    method: extrapolated
    expect: {verdict: holds, value: {dx^dy: 64 pi}, tolerance: 1e-9}
