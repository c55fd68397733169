format: 1
title: The mean value theorem on a line
question: |
  On [-1, 2] this function has mean slope 2. Must it have slope 2 somewhere? And must $abs(x)$,
  whose mean slope there is 1/3, have slope 1/3 somewhere?
lesson: |
  **The tempting claim.** A continuous function takes its mean slope at some point.

  **What happens.** Some third of the interval always has the mean slope of the whole, so
  trisecting again and again closes on a point. For the cubic that is $x$ = 1, where the slope is
  2. For $abs(x)$ the thirds close on the kink, and its slope is -1 or 1 everywhere else.

  **The hypothesis.** Continuity is enough to trisect (Lemma 1). To read the limit as a slope, the
  function must also be differentiable there (Theorem 3).
cases:
  - name: a-cubic
    check: mean-value
    coordinates: [x]
    form: x^3 - x
    block: [[-1, 2]]
    expect: {verdict: holds, value: 2, tolerance: 1e-8}
  - name: a-kink
    check: mean-value
    coordinates: [x]
    form: abs(x)
    block: [[-1, 2]]
    expect: {verdict: fails, value: 1/3, tolerance: 1e-8}
