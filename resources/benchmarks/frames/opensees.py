"""Runs a model file of the frames benchmark in OpenSeesPy, and prints its processor time and its peak response."""
import json
import math
import sys
import time

import openseespy.opensees as ops

MPA, CM2, TONNE = 1000, 1e-4, 1000
model = json.load(sys.stdin)
analysis = model["analysis"]
start = time.process_time()

ops.model("basic", "-ndm", 2, "-ndf", 3)
concrete, steel = model["materials"]["c"], model["materials"]["s"]
E, fc, fct = concrete["E"] * MPA, concrete["fc"] * MPA, concrete["fct"] * MPA
ops.uniaxialMaterial("Concrete02", 1, -fc, -2 * fc / E, -0.2 * fc, -0.01, 0.1, fct, 0.2 * E)
ops.uniaxialMaterial("Steel01", 2, steel["fy"] * MPA, steel["E"] * MPA, steel["Et"] / steel["E"])
ops.geomTransf("Linear", 1)

sections = {}
for tag, (name, section) in enumerate(model["sections"].items(), 1):
    sections[name] = tag
    b, h = section["b"], section["h"]
    ops.section("Fiber", tag, "-noCentroid")
    ops.patch("rect", 1, section["points"], 1, -h / 2, -b / 2, h / 2, b / 2)
    for bar in section["bars"]:
        ops.fiber(bar["y"], 0, bar["area"] * CM2, 2)
    ops.beamIntegration("Lobatto", tag, tag, model["members"][0]["points"])

tags = {name: tag for tag, name in enumerate(model["nodes"], 1)}
for name, place in model["nodes"].items():
    ops.node(tags[name], *map(float, place))
for name in model["supports"]:
    ops.fix(tags[name], 1, 1, 1)
for name, mass in model["masses"].items():
    ops.mass(tags[name], mass / TONNE, mass / TONNE, 0)

last_node, last_element = len(tags), 0
for member in model["members"]:
    (x0, y0), (x1, y1) = (model["nodes"][name] for name in member["nodes"])
    count, chain = member["divisions"], [tags[member["nodes"][0]]]
    for k in range(1, count):
        last_node += 1
        ops.node(last_node, x0 + (x1 - x0) * k / count, y0 + (y1 - y0) * k / count)
        chain.append(last_node)
    chain.append(tags[member["nodes"][1]])
    for ends in zip(chain, chain[1:]):
        last_element += 1
        ops.element("dispBeamColumn", last_element, *ends, 1, sections[member["section"]])


def add_loads(tag, held):
    ops.pattern("Plain", tag, tag)
    for load in model["loads"]:
        if load.get("held", False) == held:
            ops.load(tags[load["node"]], float(load.get("fx", 0)), float(load.get("fy", 0)), 0.0)


iterations = 0


def step(*args):
    global iterations
    for algorithm in (["Newton"], ["KrylovNewton"], ["NewtonLineSearch"]):
        if algorithm != ["Newton"]:
            ops.algorithm(*algorithm)
        failed = ops.analyze(1, *args)
        iterations += ops.testIter()
        if algorithm != ["Newton"]:
            ops.algorithm("Newton")
        if not failed:
            return
    sys.exit("OpenSees did not converge")


ops.constraints("Plain")
ops.numberer("RCM")
ops.system(sys.argv[1])
# Nervura compares the residual with the size of the loads, of which gravity is nearly all.
gravity = math.hypot(*(load.get("fy", 0) for load in model["loads"]))
ops.test("NormUnbalance", analysis["tolerance"] * gravity, 25)
ops.algorithm("Newton")
ops.timeSeries("Linear", 1)
add_loads(1, True)
ops.integrator("LoadControl", 1 / analysis["steps"])
ops.analysis("Static")
for _ in range(analysis["steps"]):
    step()
ops.loadConst("-time", 0.0)

roof, peak = tags[sys.argv[2]], 0
if analysis["type"] == "static":
    ops.timeSeries("Linear", 2)
    add_loads(2, False)
    ops.integrator("DisplacementControl", roof, 1, analysis["path"][0] / analysis["steps"])
    for _ in range(analysis["steps"]):
        step()
        peak = max(peak, ops.getLoadFactor(2))
else:
    frequency = model["loads"][-1]["history"]["frequency"]
    ops.timeSeries("Trig", 2, 0.0, 1e9, 1 / frequency)
    add_loads(2, False)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    for _ in range(round(analysis["duration"] / analysis["dt"])):
        step(analysis["dt"])
        peak = max(peak, abs(ops.nodeDisp(roof, 1)))

print(json.dumps({"seconds": time.process_time() - start, "peak": peak, "iterations": iterations}))
