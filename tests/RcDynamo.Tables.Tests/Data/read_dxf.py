"""Audits a DXF file with ezdxf, and prints as JSON what that reader finds in it."""
import json
import sys

try:
    from ezdxf import recover
except ImportError:
    sys.exit(77)


def describe(entity):
    kind = entity.dxftype()
    found = {"kind": kind, "layer": entity.dxf.layer, "points": [], "size": 0, "text": "", "upright": False}
    if kind == "CIRCLE":
        found.update(points=[entity.dxf.center], size=entity.dxf.radius)
    elif kind == "POLYLINE":
        found.update(points=list(entity.points()))
    elif kind == "LINE":
        found.update(points=[entity.dxf.start, entity.dxf.end])
    elif kind == "TEXT":
        found.update(points=[entity.dxf.insert], size=entity.dxf.height, text=entity.plain_text(), upright=entity.dxf.rotation == 90)
    found["points"] = [{"x": point[0], "y": point[1]} for point in found["points"]]
    return found


drawing, audit = recover.readfile(sys.argv[1])
json.dump(
    {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "layers": [layer.dxf.name for layer in drawing.layers],
        "entities": [describe(entity) for entity in drawing.modelspace()],
    },
    sys.stdout,
)
