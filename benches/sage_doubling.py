"""Times Sage's doubling (Hess model) on the classes of f1009.jsonl, which the benchmark multiplies.

    pip install passagemath-schemes passagemath-singular passagemath-pari passagemath-flint \\
        passagemath-ntl passagemath-repl
    python3 benches/sage_doubling.py

It leaves its times beside the benchmark's, for report.py.
"""

import json
import statistics
import time
from pathlib import Path

from sage.all__sagemath_schemes import GF, FunctionField, PolynomialRing  # type: ignore

HERE = Path(__file__).resolve().parent
DOUBLINGS = 40


def doubling_nanoseconds(equation: str, divisor: str) -> tuple[int, float]:
    """The curve's s, and the median time of a doubling along a chain from the class."""
    plane = PolynomialRing(GF(1009), "x,y")
    base = FunctionField(GF(1009), "x")
    curve = plane(equation)
    field = base.extension(curve(base.gen(), PolynomialRing(base, "Y").gen()), "y")
    generators = [plane(text)(field(base.gen()), field.gen()) for text in divisor.strip("[]").split(",")]
    zeros = field.maximal_order().ideal(generators).divisor()
    infinity = field.places_infinite()[0]
    group = field.jacobian(model="hess", base_div=field.genus() * infinity).group()
    point = group.point(zeros - zeros.degree() * infinity)
    times = []
    for _ in range(DOUBLINGS):
        start = time.perf_counter_ns()
        point = point + point
        times.append(time.perf_counter_ns() - start)
    return int(field.genus()) + 1, statistics.median(times)


def main() -> None:
    results = {}
    for line in (HERE / "f1009.jsonl").read_text().splitlines():
        record = json.loads(line)
        s, nanoseconds = doubling_nanoseconds(record["curve"], record["divisor"])
        results[f"c3_{s}"] = nanoseconds
        print(f"C3,{s}: {nanoseconds / 1e6:.1f} ms a doubling")
    output = HERE.parent / "target" / "criterion" / "sage.json"
    output.parent.mkdir(parents=True, exist_ok=True)
    output.write_text(json.dumps(results))


if __name__ == "__main__":
    main()
