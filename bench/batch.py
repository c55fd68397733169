"""Times batches of random cases beside their peers, as a whole process and in a warm server.

Run it from the project's root: python3 bench/batch.py [derivatives] [stokes] [enclosures]

The first two need SymPy and SciPy, which also work out both a symbolic and a numerical answer. The
third needs a C compiler and Arb (Debian's libflint-arb-dev).
Every value is compared with the peer's.
"""

import itertools
import json
import random
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import sympy
from scipy.differentiate import jacobian
from scipy.integrate import cubature

Case = dict[str, Any]
NAMES = ["x", "y", "z", "w"]
SHAPES = ["sin(A)", "atan(A)", "exp(cos(A))", "log(2 + (A)^2)", "(A)/(3 + cos(B))", "(A)*(B)"]

# The integrands of arb_peer.c, in its order, each with the range of its parameter.
INTEGRANDS = [
    ("exp(-x) cos(P x)", 1, 40),
    ("1/(1 + (P (x - 0.5))^2)", 1, 300),
    ("exp(-(P (x - 0.25))^2)", 1, 1000),
    ("abs(x - P) exp(x)", 0.1, 0.9),
    ("sin(P x^2)", 1, 150),
    ("H(sin(x) - P) x", 0.1, 0.8),
    ("sqrt(x) exp(-P x)", 0.5, 4),
]


def function(rng: random.Random, names: list[str], depth: int = 2) -> str:
    if depth == 0:
        return f"{rng.randint(1, 3)}*{rng.choice(names)}"
    first, second = (function(rng, names, depth - 1) for _ in "AB")
    shape = rng.choice(SHAPES).replace("A", first).replace("B", second)
    return f"{shape} + {rng.choice(names)}"


def form(rng: random.Random, dimension: int, degree: int) -> Case:
    names = NAMES[:dimension]
    indices = list(itertools.combinations(range(dimension), degree))
    terms = {index: function(rng, names) for index in rng.sample(indices, min(3, len(indices)))}
    text = " + ".join(
        f"({each}) " + "^".join("d" + names[axis] for axis in index)
        for index, each in terms.items()
    )
    return {"coordinates": names, "form": text, "terms": terms}


def derivative_case(rng: random.Random) -> Case:
    dimension = rng.randint(1, 4)
    at = [round(rng.uniform(-1.5, 1.5), 3) for _ in range(dimension)]
    drawn = form(rng, dimension, rng.randrange(dimension))
    return {"check": "derivative", "method": "extrapolated", "at": at, **drawn}


def stokes_case(rng: random.Random) -> Case:
    dimension = rng.randint(2, 4)
    names = ["s", "t", "u"][: rng.randint(1, min(3, dimension))]
    images = [f"{names[i % len(names)]} + 0.3*sin({rng.choice(names)})" for i in range(dimension)]
    block = [[round(rng.uniform(-0.4, 0), 2), round(rng.uniform(0.1, 0.4), 2)] for _ in names]
    cell = {"parameters": names, "block": block, "map": images}
    return {"check": "stokes", "chain": [cell], **form(rng, dimension, len(names) - 1)}


def enclosure_case(rng: random.Random) -> Case:
    kind = rng.randrange(len(INTEGRANDS))
    text, least, most = INTEGRANDS[kind]
    parameter = f"{rng.uniform(least, most):.3f}"
    integrand = f"({text.replace('P', parameter)}) dx"
    return {
        "check": "integral",
        "form": integrand,
        "block": [[0, 1]],
        "prove": True,
        "terms": f"{kind} {parameter}",
    }


def symbolic(case: Case) -> tuple[Any, dict[tuple[int, ...], Any], dict[tuple[int, ...], Any]]:
    """The coordinates, the form and its d."""
    xs = sympy.symbols(case["coordinates"])
    terms = {index: sympy.sympify(text) for index, text in case["terms"].items()}
    derivative: dict[tuple[int, ...], Any] = {}
    for (index, term), (axis, x) in itertools.product(terms.items(), enumerate(xs)):
        if axis not in index:
            whole = tuple(sorted((axis, *index)))
            derivative[whole] = derivative.get(whole, 0) + (-1) ** whole.index(axis) * term.diff(x)
    return xs, terms, derivative


def scipy_derivative(case: Case) -> float:
    xs, terms, derivative = symbolic(case)
    sample = sympy.lambdify(xs, list(terms.values()))
    jacobian(lambda point: np.stack(np.broadcast_arrays(*sample(*point))), np.array(case["at"]))
    return float(sum(sympy.lambdify(xs, list(derivative.values()))(*case["at"])))


def scipy_stokes(case: Case) -> float:
    xs, terms, derivative = symbolic(case)
    cell = case["chain"][0]
    ts, images = sympy.symbols(cell["parameters"]), sympy.Matrix(sympy.sympify(cell["map"]))
    slopes, ends = images.jacobian(ts), np.array(cell["block"])

    def over(some: dict[tuple[int, ...], Any], free: list[int], corner: Any) -> float:
        density = sum(
            term.subs(zip(xs, images, strict=True), simultaneous=True)
            * slopes.extract(list(index), free).det()
            for index, term in some.items()
        )
        sample = sympy.lambdify(ts, density)

        def at(points: Any) -> Any:
            whole = np.tile(corner, (len(points), 1))
            whole[:, free] = points
            return sample(*whole.T) + np.zeros(len(points))

        if not free:
            return float(sample(*corner))
        return float(cubature(at, *ends[free].T, rtol=1e-12, atol=1e-14).estimate)

    axes = list(range(len(ts)))
    over(derivative, axes, ends[:, 0])
    return sum(
        (-1.0) ** (axis + end + 1) * over(terms, [i for i in axes if i != axis], ends[:, end])
        for axis in axes
        for end in (0, 1)
    )


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def arb(cases: list[Case], folder: Path) -> tuple[float, list[float]]:
    source, program = Path(__file__).with_name("arb_peer.c"), folder / "arb"
    subprocess.run(["cc", "-O2", "-w", source, "-o", program, "-lflint-arb", "-lflint"], check=True)
    lines = "\n".join(case["terms"] for case in cases)
    seconds, out = timed(lambda: subprocess.check_output([program], input=lines, text=True))
    return seconds, [float(word) for word in out.split()]


def plain(cases: list[Case]) -> list[Case]:
    return [{key: case[key] for key in case if key != "terms"} for case in cases]


def whole_process(cases: list[Case], folder: Path) -> tuple[float, list[Case]]:
    file = folder / "cases.json"
    file.write_text(json.dumps({"format": 1, "cases": plain(cases)}))
    words = ["./fluxcheck", "check", "--json", str(file)]
    seconds, out = timed(lambda: subprocess.check_output(words))
    return seconds, json.loads(out)["results"]


def warm(first: list[Case], cases: list[Case]) -> float:
    """The seconds for some cases, in a server that has answered others."""
    with subprocess.Popen(
        ["./fluxcheck", "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0
    ) as server:
        assert server.stdin and server.stdout
        with open(server.stdout.fileno(), closefd=False) as answers:
            for batch in first, cases:
                text = "".join(json.dumps(case) + "\n" for case in plain(batch)).encode()
                start = time.perf_counter()
                threading.Thread(target=server.stdin.write, args=[text]).start()
                for _ in batch:
                    answers.readline()
            return time.perf_counter() - start


def total(value: Any) -> float:
    return float(value.get("boundary", sum(value.values())) if isinstance(value, dict) else value)


def main() -> None:
    batches = {
        "derivatives": (1600, derivative_case, scipy_derivative),
        "stokes": (400, stokes_case, scipy_stokes),
        "enclosures": (3200, enclosure_case, None),
    }
    for name in sys.argv[1:] or batches:
        count, draw, peer = batches[name]
        rng = random.Random(1)
        cases, others = ([draw(rng) for _ in range(count)] for _ in "12")
        with tempfile.TemporaryDirectory() as folder:
            runs = [whole_process(cases, Path(folder)) for _ in range(3)]
            served = statistics.median(warm(others, cases) for _ in range(3))
            start = time.perf_counter()
            if peer:
                values = [peer(case) for case in cases]
                theirs = time.perf_counter() - start
            else:
                theirs, values = arb(cases, Path(folder))
        ours, results = statistics.median(run[0] for run in runs), runs[0][1]
        gap = max(abs(total(each["value"]) - x) for each, x in zip(results, values, strict=True))
        proved = sum(each["basis"] != "sampled" for each in results)
        print(
            f"{count} {name}, {proved} proved: {ours:.2f} s, warm {served:.2f} s;",
            f"peer {theirs:.2f} s; ratios {theirs / ours:.2f}, {theirs / served:.2f};",
            f"largest difference {gap:.1e}",
            flush=True,
        )


if __name__ == "__main__":
    main()
