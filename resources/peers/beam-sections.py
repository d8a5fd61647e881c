"""Writes beam-sections.json: the ultimate moments of beam sections by structuralcodes.

Usage: pip install structuralcodes && python3 resources/peers/beam-sections.py
It works in N and mm, and stores m, m² and kN·m.
"""

import json
import math
from importlib.metadata import version
from pathlib import Path

from shapely import Polygon
from structuralcodes import sections
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle, UserDefined

Section = getattr(sections, "BeamSection", None) or sections.GenericSection
Rows = list[tuple[float, float]]

# b, h, flange (width, thickness), then tension and compression rows (area, depth), with areas for C30.
SHAPES: dict[str, tuple[float, float, tuple[float, float] | None, Rows, Rows]] = {
    "light": (200, 500, None, [(240, 460)], []),
    "two layers": (200, 500, None, [(600, 460), (400, 420)], []),
    "compression steel": (200, 500, None, [(940, 455), (630, 410)], [(630, 45)]),
    "elastic compression steel": (600, 220, None, [(1500, 180)], [(500, 45)]),
    "T, axis in the flange": (200, 600, (900, 120), [(1500, 550)], []),
    "T, axis in the web": (200, 600, (600, 60), [(1300, 555), (1000, 510)], []),
}


def concrete_laws(fck: float) -> dict[str, UserDefined | ParabolaRectangle]:
    """NBR 6118:2014: the block of 17.2.2, and the parabola of 8.2.10.1 that it stands for."""
    over, q = max(0, fck - 50), ((90 - fck) / 100) ** 4
    ultimate = 0.0026 + 0.035 * q if over else 0.0035
    peak = min(ultimate, 0.002 + 0.000085 * over**0.53)
    stress, edge = 0.85 * (1 - over / 200) * fck / 1.4, (0.2 + over / 400) * ultimate
    return {
        "block": UserDefined(
            [-ultimate, -edge * 1.0001, -edge * 0.9999, 0, 1], [-stress, -stress, 0, 0, 0], eps_u=(-ultimate, 1)
        ),
        "parabola": ParabolaRectangle(0.85 * fck / 1.4, -peak, -ultimate, 1.4 + 23.4 * q if over else 2),
    }


def ultimate_moment(b: float, h: float, flange: tuple[float, float] | None, rows: Rows, fck: float, law: str) -> float:
    width, thickness = flange or (b, h / 2)
    right = [(b / 2, -h), (b / 2, -thickness), (width / 2, -thickness), (width / 2, 0)]
    outline = Polygon(right + [(-x, y) for x, y in reversed(right)]).simplify(0)
    geometry = SurfaceGeometry(outline, GenericMaterial(2500, concrete_laws(fck)[law]), concrete=True)
    # As a law of strain, the block holds only with the top fibre at its limit, so the steel is given none.
    steel = GenericMaterial(7850, ElasticPlastic(210e3, 500 / 1.15, eps_su=0.5 if law == "block" else 0.01))
    for area, depth in rows:
        geometry = add_reinforcement(geometry, (0, -depth), math.sqrt(4 * area / math.pi), steel)
    strength = Section(geometry).section_calculator.calculate_bending_strength(theta=0, n=0)
    return round(abs(strength.m_y) / 1e6, 3)


def case(name: str, fck: float) -> dict[str, object]:
    b, h, flange, *both = SHAPES[name]
    # Steel grows with the concrete, as far as x/d stays in its limit.
    scale = {20: 0.66, 30: 1, 50: 1.6, 70: 1.4, 90: 1.5}[fck]
    tension, compression = ([(round(area * scale), depth) for area, depth in rows] for rows in both)
    return {
        "name": name,
        "fck": fck,
        "section": [b / 1e3, h / 1e3, *(side / 1e3 for side in flange or ())],
        "tension": [[area / 1e6, depth / 1e3] for area, depth in tension],
        "compression": [[area / 1e6, depth / 1e3] for area, depth in compression],
        **{law: ultimate_moment(b, h, flange, tension + compression, fck, law) for law in ("block", "parabola")},
    }


cases = [case(name, fck) for fck in (20, 30, 50, 70, 90) for name in SHAPES]
peer = f"structuralcodes {version('structuralcodes')}"
Path(__file__).with_suffix(".json").write_text(json.dumps({"peer": peer, "cases": cases}) + "\n")
