format: 1
title: A jump on the diagonal
question: |
  No face of a block can lie along this jump. Is the form flux-continuous? Is it derivable on the
  jump?
lesson: |
  **The tempting claim.** A flux-continuous form is derivable.

  **What happens.** A face crosses the diagonal gradually, so the flux is continuous. But a block
  of size h on the diagonal has flux of order h, and a density that grows like 1/h.

  **The hypothesis.** Derivability. It is a hypothesis of Theorem 5 in its own right, apart from
  flux-continuity.
cases:
  - name: flux-continuous
    check: flux-continuity
    coordinates: [x, y]
    form: H(x + y) dy
    block: [[-1, 1], [-1, 1]]
  - name: on-the-jump
    check: derivative
    coordinates: [x, y]
    form: H(x + y) dy
    at: [0, 0]
    expect: {verdict: fails}
