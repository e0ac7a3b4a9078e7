"""Reads drawings with OpenCASCADE (through Gmsh) and ezdxf, and compares them with the catalogue.

Usage: read_drawings.py FOLDER, whose expected.json lists the files and their figures in mm.
Prints a line for each fault, and last the number of couplings read.
"""
import collections
import json
import math
import pathlib
import sys

import ezdxf
import gmsh
from ezdxf import recover


def same(what, found, expected):
    """Numbers, or nested lists of them, to a tenth of a micrometre or a millionth."""
    def close(a, b):
        if isinstance(b, (list, tuple)):
            return len(a) == len(b) and all(map(close, a, b))
        return a == b if isinstance(b, str) else math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-4)

    if not close(found, expected):
        raise ValueError(f"{what}: {found}, expected {expected}")


def read_step(file, c):
    gmsh.clear()
    gmsh.logger.start()
    try:
        gmsh.model.occ.importShapes(str(file), highestDimOnly=False)
        gmsh.model.occ.synchronize()
        gmsh.model.mesh.generate(2)
        complaints = [line for line in gmsh.logger.get() if line.startswith(("Warning", "Error"))]
    finally:
        gmsh.logger.stop()
    same("complaints", complaints, [])
    solids = sorted(gmsh.model.getEntities(3), key=lambda s: gmsh.model.occ.getCenterOfMass(*s))
    same("solids", len(solids), 3)
    length, hub, diameter = c["length"], c["hubLength"], c["diameter"]
    bodies = [(0, hub, c["motorBore"]), (hub, length - hub, 0), (length - hub, length, c["loadBore"])]
    r = diameter / 2
    faces = 0
    for solid, (start, end, bore) in zip(solids, bodies):
        same("box", gmsh.model.getBoundingBox(*solid), [start, -r, -r, end, r, r])
        volume = math.pi / 4 * (diameter**2 - bore**2) * (end - start)
        same("volume", gmsh.model.occ.getMass(*solid), volume)
        same("centre", gmsh.model.occ.getCenterOfMass(*solid), [(start + end) / 2, 0, 0])
        shell = gmsh.model.getBoundary([solid], oriented=False)
        faces += len(shell)
        walls = [face for face in shell if gmsh.model.getType(*face) == "Cylinder"]
        # Half a cylinder has the area π · d · l / 2.
        found = [2 * gmsh.model.occ.getMass(*wall) / math.pi / (end - start) for wall in walls]
        same("cylinders", sorted(found), ([bore] * 2 if bore else []) + [diameter] * 2)
        same("planes", len(shell) - len(walls), 2)
        same("open edges of the meshed shell", open_edges(shell), 0)
    same("faces outside the solids", len(gmsh.model.getEntities(2)) - faces, 0)


def open_edges(shell):
    uses = collections.Counter()
    for _, face in shell:
        nodes = gmsh.model.mesh.getElementsByType(2, face)[1]
        for a, b, c in zip(nodes[::3], nodes[1::3], nodes[2::3]):
            uses.update(map(frozenset, [(a, b), (b, c), (c, a)]))
    # Two half cylinders may share a chord of a coarse mesh, which four triangles then use.
    return sum(count % 2 for count in uses.values()) if uses else -1


def read_dxf(file, c):
    _, recovery = recover.readfile(file)
    doc = ezdxf.readfile(file)
    for auditor in (recovery, doc.audit()):
        same("audit", [entry.message for entry in auditor.errors + auditor.fixes], [])
    same("units", doc.units, ezdxf.units.MM)
    model = doc.modelspace()
    same("undeclared layers", [e.dxf.layer for e in model if e.dxf.layer not in doc.layers], [])
    length, hub, diameter = c["length"], c["hubLength"], c["diameter"]
    swing = [c["swing"]] if "swing" in c else []

    outline = model.query('LINE[layer=="OUTLINE"]')
    ends = [point for line in outline for point in (line.dxf.start, line.dxf.end)]
    same("planes", sorted({round(p.x, 6) for p in ends}), [0, hub, length - hub, length])
    same("outline", sorted({round(p.y, 6) for p in ends}), [-diameter / 2, diameter / 2])
    hidden = model.query('LINE[layer=="HIDDEN"]')
    same(
        "bores from the side",
        sorted((line.dxf.start.x, line.dxf.end.x, 2 * abs(line.dxf.end.y)) for line in hidden),
        [(0, hub, c["motorBore"])] * 2 + [(length - hub, length, c["loadBore"])] * 2,
    )
    for side, bore in ((-1, c["motorBore"]), (1, c["loadBore"])):
        for layer, expected in (("OUTLINE", [bore, diameter]), ("SWING", swing)):
            circles = model.query(f'CIRCLE[layer=="{layer}"]')
            found = [2 * e.dxf.radius for e in circles if e.dxf.center.x * side > 0]
            same(f"circles on {layer}", sorted(found), expected)

    measured = []
    for dimension in model.query("DIMENSION"):
        measured.append(dimension.get_measurement())
        label = doc.blocks[dimension.dxf.geometry].query("TEXT").first.dxf.text
        same("label", float(label.strip("Ø()")), measured[-1])
    figures = [length, hub, length - 2 * hub, diameter, c["motorBore"], c["loadBore"]]
    same("dimensions", sorted(measured), sorted(figures + 2 * swing))
    same("title", [t.dxf.text for t in model.query("TEXT")].count(c["code"]), 1)


def main(folder):
    couplings = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    gmsh.option.setNumber("Mesh.MinimumCirclePoints", 24)
    for coupling in couplings:
        for extension, read in (("step", read_step), ("dxf", read_dxf)):
            name = f"{coupling['file']}.{extension}"
            try:
                read(folder / name, coupling)
            except Exception as fault:  # Gmsh raises nothing more specific.
                print(f"{name}: {fault!r}")
    print(f"{len(couplings)} couplings read")


if __name__ == "__main__":
    main(pathlib.Path(sys.argv[1]))
