format: 1
cases:
- &a {check: derivative, form: x dy, at: [1, 2], method: stencil, step: 0.1, expect: {value: {dx^dy: 1}}}
- {<<: *a, name: b, coordinates: [x, y], expect: holds}
- {check: stokes, form: x dy, chain: [{times: 2, parameters: [s, t], block: [[0, 1], [0, 1]], map: [s, t]}]}
- {check: mean-value, form: x dy, block: "0..1, 0..1"}
- {check: claim, field: [0, r, 0], system: spherical, curl: [0, 0, 2]}
- {check: flux-limit, form: x, sizes: [1, 1e-5], families: [{name: a, block: [[0, h]]}, {name: b, block: [[-h, h]]}]}
- {check: law, law: linearity, form: x, second: x, points: [[1]], factors: [1, 2], cuts: [[0.5]]}
failure: {seed: 1, left: 1, shrinking: [{size: 1, inputs: x}]}
