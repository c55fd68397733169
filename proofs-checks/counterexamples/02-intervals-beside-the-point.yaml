format: 1
title: Intervals that miss the point
question: |
  This function has derivative 0 at 0. Do its difference quotients tend to 0 on every family of
  intervals that shrink towards 0?
lesson: |
  **The tempting claim.** The derivative is the limit of the quotients on any intervals near the
  point.

  **What happens.** On intervals that contain 0 the limit is 0. Between a crest and the next
  trough the quotient tends to $-2/pi$, however close to 0 they lie.

  **The hypothesis.** The intervals must contain the point (Lemma 2, and Definition 11 after it).
cases:
  - name: at-the-origin
    check: derivative
    coordinates: [x]
    form: if(x == 0, 0, x^2 sin(1/x))
    at: [0]
    expect: {verdict: holds, value: {dx: 0}, tolerance: 1e-8}
  - name: crest-to-trough
    check: flux-limit
    coordinates: [x]
    form: if(x == 0, 0, x^2 sin(1/x))
    families:
      - {name: intervals round 0, block: [[-h, h]]}
      - {name: crest-to-trough intervals, block: [[1/(2 pi floor(1/h) + pi/2), 1/(2 pi floor(1/h) - pi/2)]]}
    expect: {verdict: fails, value: {intervals round 0: 0, crest-to-trough intervals: -2/pi}, tolerance: 1e-5}
