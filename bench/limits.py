"""Gives Fluxcheck input just past each of its limits, under a heap of 512 MB.

Each must end with exit status 2, soon, and with a message that names the limit.
Run it from the project's root: python3 bench/limits.py
"""

import json
import os
import struct
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path

SECONDS = 10
HARD = "exp(sin(x y)/(2 + cos(y z))) log(2 + atan(x z)^2)"


def names(count: int) -> str:
    return ",".join(f"x{i + 1}" for i in range(count))


def formulas() -> Iterator[tuple[str, list[str]]]:
    doubling = [f"--let=f_{i + 1}(s) = f_{i}(s) + f_{i}(2 s)" for i in range(24)]
    wedge = "^".join(f"dx{i + 1}" for i in range(8))
    corners = ", ".join(f"({i}, {i * i})" for i in range(501))
    rows = ", ".join(str([1 + 8 * (i == j) for j in range(7)]) for i in range(7))
    yield "characters", ["d", "x" + " " * 100_000 + "y"]
    yield "nesting", ["d", "(" * 201 + "x" + ")" * 201]
    yield "depth", ["d", "+".join(["x"] * 1_002)]
    yield "definitions", ["d", "f_24(x)", "--let=f_0(s) = sin(s)", *doubling]
    yield "coordinates", ["d", "x1", "--coordinates", names(33)]
    yield "components", ["d", f"x9 {wedge}", "--coordinates", names(32)]
    yield "exponent", ["d", "x^10001"]
    yield "special order", ["d", "besselj(101, x)"]
    yield "derivative order", ["eval", "diff(sin(x), x, 13)"]
    yield "digits", ["d", "0." + "1" * 401 + " x"]
    yield "size of a number", ["d", "1e400 x"]
    yield "polygon", ["integrate", "x dx^dy", "--over", f"polygon({corners})"]
    yield "nodes", ["scheme", "--exec", "cat", "--computes", "curl", "--nodes", "58"]
    yield "operators", ["eval", "laplacian(" * 6 + HARD + ")" * 6]
    forms = ", ".join(f"{name}: form" for name in "abcuvw")
    yield "degrees", ["identity", "a^b^c^u^v^w = 0", "--unknowns", forms]
    yield "metric", ["eval", "star(dx1)", "--coordinates", names(7), "--metric", f"[{rows}]"]


def case_files(folder: Path) -> Iterator[tuple[str, list[str]]]:
    cell = {"parameters": ["t"], "block": [[0, 1]], "map": ["t"]}
    chain = {"check": "integral", "form": "x dx", "chain": [cell] * 10_001}
    texts = {
        "chain.json": json.dumps({"cases": [chain]}),
        "size.json": json.dumps({"title": "t" * (33 << 20)}),
        "aliases.yaml": "cases:\n- &a {check: derivative, form: x, at: [1]}\n" + "- *a\n" * 1_001,
        "nesting.json": '{"cases": ' + "[" * 21 + "]" * 21 + "}",
    }
    for name, text in texts.items():
        (folder / name).write_text(text)
        yield name, ["check", str(folder / name)]


def array_header(shape: tuple[int, ...]) -> bytes:
    header = repr({"descr": "<f8", "fortran_order": False, "shape": shape}).encode() + b"\n"
    return b"\x93NUMPY\x01\x00" + struct.pack("<H", len(header)) + header


def data_files(folder: Path) -> Iterator[tuple[str, list[str]]]:
    with (folder / "rows.csv").open("w") as table:
        table.write("x,y,u,v\n")
        for y in range(4_481):
            table.write(f",{y},1,2\n".join(map(str, range(4_481))) + f",{y},1,2\n")
    (folder / "columns.csv").write_text(f"x,y,u,v,{names(2_000)}\n" + "1," * 2_003 + "1\n")
    (folder / "line.csv").write_text("x,y,u,v\n0,0,1," + "1" * (1 << 20) + "\n")
    (folder / "rows.dat").write_text('VARIABLES = "x" "y" "u" "v"\nZONE I=4481, J=4481\n0 0 1 2\n')
    (folder / "rows.vtk").write_text(
        "# vtk DataFile Version 3.0\nt\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 4481 4481 1\n"
        "ORIGIN 0 0 0\nSPACING 1 1 1\nPOINT_DATA 20079361\nVECTORS v float\n1 2 0\n"
    )
    with zipfile.ZipFile(folder / "rows.npz", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as zipped:
        for name in "uv":
            zipped.writestr(f"{name}.npy", array_header((4_481, 4_481)) + bytes(8 * 4_481**2))
    for name in "rows.csv", "columns.csv", "line.csv", "rows.dat", "rows.vtk":
        yield name, ["curl", "--data", str(folder / name)]
    yield "rows.npz", ["curl", "--data", str(folder / "rows.npz"), "--step", "1,1"]


def main() -> None:
    faults = 0
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        for name, words in [*formulas(), *case_files(folder), *data_files(folder)]:
            start = time.perf_counter()
            run = subprocess.run(
                ["./fluxcheck", *words],
                capture_output=True,
                text=True,
                env=os.environ | {"FLUXCHECK_OPTS": "-Xmx512m"},
                check=False,
            )
            seconds = time.perf_counter() - start
            message = run.stderr.replace(temporary, "").partition("\n")[0]
            faults += run.returncode != 2 or seconds > SECONDS or "more memory" in message
            print(f"{name:17} exit {run.returncode} {seconds:5.1f} s  {message[:130]}", flush=True)
    sys.exit(faults > 0)


if __name__ == "__main__":
    main()
