format: 1
title: A kink
question: |
  This form is continuous, and its mean flux on [-1, 1]² is 0. Is there a point where Dω = 0?
lesson: |
  **The tempting claim.** A continuous form takes its mean flux somewhere.

  **What happens.** Dω is -1 on the left and 1 on the right. On the kink centred blocks give 0,
  and so does Algorithm 2, but blocks to one side give 1 or -1. The form is $x dy$ pulled back by
  the fold ($abs(x)$, $y$), so that pullback has lost a derivative. The kink of $abs(y) dy$ runs
  along the flow, and does no harm.

  **The hypothesis.** Derivability, in the mean value theorem; and a C¹ map, in naturality (Lemma
  13).
cases:
  - name: mean-value
    check: mean-value
    coordinates: [x, y]
    form: abs(x) dy
    block: [[-1, 1], [-1, 1]]
    expect: {verdict: fails, value: 0, tolerance: 1e-8}
  - name: on-the-kink
    check: derivative
    coordinates: [x, y]
    form: abs(x) dy
    at: [0, 0]
    expect: {verdict: fails}
  - name: along-the-flow
    check: derivative
    coordinates: [x, y]
    form: abs(y) dy
    at: [0, 0]
    expect: {verdict: holds, value: {dx^dy: 0}, tolerance: 1e-8}
