"""The slab of slab.json in OpenSeesPy's layered shell. Prints its time and deflection as JSON."""

import json
import sys
import time

import openseespy.opensees as ops

CONCRETE, PLATE_CONCRETE, STEEL, BARS_X, BARS_Y = range(1, 6)


def add_materials(slab: dict) -> None:
    """ASDConcrete3D follows tables of our own uniaxial curves, with damage and no plasticity."""
    tables = []
    for side, points in (("T", slab["tension"]), ("C", slab["compression"])):
        strains, stresses = zip(*points)
        damages = [max(0.0, 1 - stress / (slab["E"] * strain)) if strain else 0.0 for strain, stress in points]
        tables += [f"-{side}e", *map(float, strains), f"-{side}s", *map(float, stresses), f"-{side}d", *damages]
    ops.nDMaterial("ASDConcrete3D", CONCRETE, float(slab["E"]), 0.2, *tables)
    ops.nDMaterial("PlateFiber", PLATE_CONCRETE, CONCRETE)
    ops.uniaxialMaterial("Steel01", STEEL, 500e3, 210e6, 1e-3)
    ops.nDMaterial("PlateRebar", BARS_X, STEEL, 0.0)
    ops.nDMaterial("PlateRebar", BARS_Y, STEEL, 90.0)


def add_section(slab: dict) -> None:
    """From the soffit up. The bars lie at the border of two layers."""
    thickness = slab["h"] / slab["layers"]
    layers = [(PLATE_CONCRETE, thickness)] * slab["layers"]
    under = round((slab["h"] - slab["depth"]) / thickness)
    layers[under:under] = [(BARS_X, slab["steel"]), (BARS_Y, slab["steel"])]
    ops.section("LayeredShell", 1, len(layers), *(value for layer in layers for value in layer))


def add_mesh(slab: dict) -> None:
    points, held = slab["points"], slab["held"]
    for node in range(len(points) // 2):
        ops.node(node + 1, float(points[2 * node]), float(points[2 * node + 1]), 0.0)
    # Two corners hold it in its plane without restraining it.
    first = min(held, key=lambda node: points[2 * node] + points[2 * node + 1])
    last = max(held, key=lambda node: points[2 * node] - points[2 * node + 1])
    for node in held:
        ops.fix(node + 1, int(node == first), int(node in (first, last)), 1, 0, 0, 0)
    corners = slab["triangles"]
    for element in range(len(corners) // 3):
        ops.element("ShellDKGT", element + 1, *(node + 1 for node in corners[3 * element : 3 * element + 3]), 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, force in enumerate(slab["loads"]):
        ops.load(node + 1, 0.0, 0.0, -float(force), 0.0, 0.0, 0.0)


def main() -> None:
    with open(sys.argv[1], encoding="utf8") as file:
        slab = json.load(file)
    start, cpu = time.perf_counter(), time.process_time()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    add_materials(slab)
    add_section(slab)
    add_mesh(slab)
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("RelativeEnergyIncr", slab["tolerance"] ** 2 * slab["steps"] ** 2, 200)
    ops.algorithm("KrylovNewton", "-maxDim", 8)
    ops.integrator("LoadControl", 1 / slab["steps"])
    ops.analysis("Static")
    iterations = 0
    for _ in range(slab["steps"]):
        if ops.analyze(1) != 0:
            sys.exit("OpenSees did not converge.")
        iterations += ops.testIter()
    answer = {
        "seconds": time.perf_counter() - start,
        "cpu": time.process_time() - cpu,
        "iterations": iterations,
        "deflection": max(-ops.nodeDisp(node, 3) for node in ops.getNodeTags()),
    }
    print(json.dumps(answer))


main()
