"""Prints the ratios of docs/performance.md from the benchmark's results, and draws its plot.

rm -rf target/criterion
for pass in 1 2 3; do cargo bench --bench group_law -- --save-baseline "pass$pass"; done
python3 benches/sage_doubling.py    # optional
python3 benches/report.py [--plot docs/time-against-genus.svg]
"""

import argparse
import json
import math
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RESULTS = ROOT / "target" / "criterion"
EIGHT = [4, 5, 7, 8, 10, 11, 13, 14]
FIELDS = ["p31", "p50", "p64", "p256"]


def load() -> dict[str, float]:
    """The nanoseconds of each benchmark, for one element of a batch or one bit of a multiplier.

    A shared machine slows down for minutes at a time, so this takes the best median among the saved passes.
    """
    times: dict[str, float] = {}
    for path in RESULTS.glob("**/benchmark.json"):
        benchmark = json.loads(path.read_text())
        estimates = json.loads(path.with_name("estimates.json").read_text())
        elements = (benchmark["throughput"] or {}).get("Elements", 1)
        time = estimates["median"]["point_estimate"] / elements
        times[benchmark["full_id"]] = min(time, times.get(benchmark["full_id"], math.inf))
    return times


def table(title: str, header: list[str], rows: Iterable[list[str]]) -> None:
    print(f"\n{title}\n")
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(row) + " |")


def report(times: dict[str, float]) -> None:
    costs = json.loads((ROOT / "generated" / "costs.json").read_text())

    def get(name: str) -> float:
        return times.get(name, math.nan)

    def time(name: str) -> str:
        return f"{get(name):,.{1 if get(name) < 100 else 0}f}"

    def overhead(name: str, s: int, field: str) -> str:
        cost = costs[f"c3_{s}"][name]
        alone = (cost["M"] + cost["S"]) * get(f"mul/{field}") + cost["I"] * get(f"inv/{field}")
        return f"{time(f'{name}/c3_{s}/{field}')} ({get(f'{name}/c3_{s}/{field}') / alone:.2f})"

    def batched(name: str, s: int, field: str) -> str:
        ratio = get(f"add/c3_{s}/{field}") / get(f"{name}/c3_{s}/{field}")
        return f"{time(f'{name}/c3_{s}/{field}')} ({ratio:.1f})"

    table("Field operations, ns", ["", *FIELDS], ([op, *(time(f"{op}/{f}") for f in FIELDS)] for op in ["mul", "inv"]))
    columns = [("add", f) for f in FIELDS] + [("double", "p31"), ("add_point", "p31"), ("add_point", "p64")]
    table(
        "One operation, ns (over its products and inversions timed alone)",
        ["Curve", *(f"{name} {field}" for name, field in columns)],
        ([f"C3,{s}", *(overhead(name, s, field) for name, field in columns)] for s in EIGHT),
    )
    table(
        "One addition in a batch, ns (a single addition over it)",
        ["Curve", *FIELDS],
        ([f"C3,{s}", *(batched("batch_add", s, field) for field in FIELDS)] for s in EIGHT),
    )
    table(
        "Other back ends and large batches at p31",
        ["Curve", "AVX2", "Portable", "Large, one core", "Two cores over one"],
        (
            [
                f"C3,{s}",
                *(batched(f"batch_add_{name}", s, "p31") for name in ["avx2", "portable"]),
                batched("large_batch_one_core", s, "p31"),
                f"{get(f'large_batch_one_core/c3_{s}/p31') / get(f'large_batch_two_cores/c3_{s}/p31'):.2f}",
            ]
            for s in [4, 14]
        ),
    )
    table(
        "The complete law at p31",
        ["Curve", "ns", "Field products", "2,000g + 200g²"],
        (
            [
                f"C3,{s}",
                time(f"complete_add/c3_{s}/p31"),
                f"{get(f'complete_add/c3_{s}/p31') / get('mul/p31'):,.0f}",
                f"{2000 * (s - 1) + 200 * (s - 1) ** 2:,}",
            ]
            for s in EIGHT
        ),
    )
    rivals = [("p31", "plonky3"), *((field, "ark") for field in ["p64", "p128", "p255", "p256"])]
    table(
        "Our product over theirs",
        ["Field", "Against", "Independent", "In a chain"],
        (
            [
                field,
                rival,
                *(f"{get(f'{op}/{field}') / get(f'{op}/{rival}_{field}'):.2f}" for op in ["mul", "mul_chain"]),
            ]
            for field, rival in rivals
        ),
    )
    sage_file = RESULTS / "sage.json"
    sage = json.loads(sage_file.read_text()) if sage_file.exists() else {}
    table(
        "Multiples over F_1009",
        ["Curve", "ns a bit, 4,121 bits", "41,210 bits", "Sage's doubling, ms", "Ratio"],
        (
            [
                f"C3,{s}",
                *(time(f"multiple/c3_{s}/{bits}") for bits in [4121, 41210]),
                f"{sage.get(f'c3_{s}', math.nan) / 1e6:.1f}",
                f"{sage.get(f'c3_{s}', math.nan) / get(f'multiple/c3_{s}/4121'):,.0f}",
            ]
            for s in [4, 14]
        ),
    )


def plot(times: dict[str, float]) -> str:
    """Time against genus, on a logarithmic scale, as SVG."""
    series = [
        ("complete_add", "complete law", "#888888"),
        ("add_point", "add_point", "#b8860b"),
        ("add", "add", "#1f6fb2"),
        ("batch_add", "add, in a batch", "#c0392b"),
    ]

    def place(genus: float, nanoseconds: float) -> tuple[float, float]:
        return 80 + (genus - 3) * 42, 330 - 72 * (math.log10(nanoseconds) - 1)

    def text(at: tuple[float, float], words: str, anchor: str, colour: str = "#222222") -> str:
        return f'<text x="{at[0]:.0f}" y="{at[1] + 4:.0f}" text-anchor="{anchor}" fill="{colour}">{words}</text>'

    parts = [
        '<rect width="640" height="390" fill="white"/>',
        text((290, 18), "One addition modulo a 31-bit prime", "middle"),
    ]
    for power, label in enumerate(["10 ns", "100 ns", "1 µs", "10 µs", "100 µs"], 1):
        (left, y), (right, _) = place(3, 10**power), place(13, 10**power)
        parts += [f'<path d="M{left} {y:.0f}H{right}" stroke="#dddddd"/>', text((left - 12, y), label, "end")]
    parts += [text((place(s - 1, 10)[0], 352), str(s - 1), "middle") for s in EIGHT]
    parts.append(text((290, 374), "genus", "middle"))
    for n, (name, label, colour) in enumerate(series):
        points = [place(s - 1, times[f"{name}/c3_{s}/p31"]) for s in EIGHT]
        path = " ".join(f"{x:.0f},{y:.0f}" for x, y in points)
        parts.append(f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>')
        parts += [f'<circle cx="{x:.0f}" cy="{y:.0f}" r="3" fill="{colour}"/>' for x, y in points]
        # The two middle lines end close together.
        parts.append(text((points[-1][0] + 10, points[-1][1] + [0, 8, -8, 0][n]), label, "start", colour))
    opening = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 390" font-family="sans-serif" font-size="13">'
    return "\n".join([opening, *parts, "</svg>\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--plot", type=Path, help="write the plot of time against genus to this SVG file")
    arguments = parser.parse_args()
    times = load()
    if not times:
        parser.error("there are no results: run `cargo bench --bench group_law` first")
    report(times)
    if arguments.plot:
        arguments.plot.write_text(plot(times))


if __name__ == "__main__":
    main()
