title: Claims
cases:
  - {name: wrong-branch, check: claim, form: "sin(acot(x))", d: -x/(x^2 + 1)^(3/2) dx, block: -2..-1, prove: true, expect: fails}
  - {name: atom, check: claim, form: "exp(-sqrt(x^2 + y^2 + z^2)/5.29e-11)", d: 0 dx, prove: true, expect: fails}
  - {name: rounded, check: claim, form: "pi x^2", d: 6.28319 x dx, expect: fails}
  - {name: rounded-and-allowed, check: claim, form: "pi x^2", d: 6.28319 x dx, tolerance: 1e-5, expect: holds}
  - {name: rounded-too-far, check: claim, form: "pi x^2", d: 6.28 x dx, tolerance: 1e-5, expect: fails}
  - {name: far-domain, check: claim, form: "log(x - 5000)", d: 1/(x - 5000) dx, prove: true, expect: holds}
  - {name: far-domain-wrong, check: claim, form: "sqrt(x - 1e7)", d: 1/sqrt(x - 1e7) dx, expect: fails}
  - {name: small-domain, check: claim, form: "sqrt(1e-20 - (x - 1)^2)", d: (x - 1)/sqrt(1e-20 - (x - 1)^2) dx, expect: fails}
  - {name: double-angle, check: claim, form: "sin(x)^2", d: sin(2x) dx, prove: true, expect: holds}
  - {name: half-angle, check: claim, form: "tan(x/2)", d: 1/(1 + cos(x)) dx, prove: true, expect: holds}
  - {name: kink, check: claim, form: "abs(x)^3", d: 3 x abs(x) dx, prove: true, expect: holds}
  - {name: thin-wedge, check: claim, form: "x + max(0, min(y - x, 1.000001 x - y))^2", d: dx, coordinates: [x, y], expect: fails}
  - {name: thin-shell, check: claim, form: "x + max(0, 1e-9 - abs(x^2 + y^2 + z^2 - 1))^2", d: dx, expect: fails}
  - {name: floor, check: claim, form: "x floor(1e-9 + x/2)^2", d: "if(x < 0, 1, 0) dx", expect: fails}
  - {name: second-half, check: claim, form: "x + max(0, sin(50 x) - 0.5 (x - 1.5)^2 - 0.99)^2", d: dx, expect: fails}
  # A constant that doubles take for 0 has no root, so there is nowhere to compare.
  - {name: root-of-a-faint-negative, check: claim, form: "x sqrt(3.14159265358979323846 - pi)", d: "0 dx", expect: inconclusive}
  - {name: sine-just-past-one, check: claim, form: "x asin(1 + 1e-20)", d: "pi/2 dx", expect: inconclusive}
  - {name: square-of-no-root, check: identity, equation: "sqrt(3.14159265358979323846 - pi)^2 = (3.14159265358979323846 - pi)", expect: inconclusive}
  - {name: potential-of-no-field, check: potential, field: ["sqrt(3.14159265358979323846 - pi) y", 0], expect: inconclusive}
  # The claim has no value on a strip that 1 + x² hides from doubles.
  - {name: thin-gap-of-a-root, check: claim, form: x, d: "(1 + 0 sqrt(1 + x^2 - 1e-17 - 1)) dx", expect: fails}
  - {name: thin-gap-of-acosh, check: claim, form: x, d: "(cosh(acosh(1 + x^2 - 1e-17)) - x^2 + 1e-17) dx", expect: fails}
  - {name: thin-gap-of-asin, check: claim, form: x, d: "(sin(asin(1 + 1e-17 - 1e-3 x^2)) + 1e-3 x^2 - 1e-17) dx", expect: fails}
  # The wrong branch begins just inside the region's end.
  - {name: pole-just-inside, check: claim, form: x^2/2, d: "atan(tan(x)) dx", block: [[0, 1.5707963267948967]], expect: fails}
  - {name: crest-just-inside, check: identity, equation: "asin(sin(x)) = x", block: [[0, 1.5707963267949]], expect: fails}
  - {name: crest-at-the-end, check: identity, equation: "asin(sin(x)) = x", block: [[0, pi/2]], expect: holds}
