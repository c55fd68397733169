format: 1
title: A form that lives at one point
question: |
  The form is $dx$ at the origin and 0 everywhere else. What is Dω at the origin? What does
  Algorithm 2 give at (0, 0.01), with a step of 0.01?
lesson: |
  **The tempting claim.** A form that is not continuous cannot have the derivative of the zero
  form.

  **What happens.** No integral sees a single point, so every flux is 0, and Dω = 0 everywhere.
  Algorithm 2 lets one sample stand for a whole face. When that sample is the origin, it gives one
  over twice the step.

  **The hypothesis.** None: this is Example 2. Again it is Algorithm 2 that needs more.
cases:
  - name: at-the-point
    check: derivative
    coordinates: [x, y]
    form: if(x == 0 and y == 0, 1, 0) dx
    at: [0, 0]
    expect: {verdict: holds, value: {dx^dy: 0}, tolerance: 1e-8}
  - name: by-algorithm-2
    check: derivative
    coordinates: [x, y]
    form: if(x == 0 and y == 0, 1, 0) dx
    at: [0, 0.01]
    method: stencil
    step: 0.01
    expect: {verdict: inconclusive, value: {dx^dy: 50}, tolerance: 1e-8}
