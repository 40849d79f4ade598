"""Ships of one cylinder, for the tests of its two criteria."""

from hullcheck.engine import assess, from_dict


def cylinder(pressure="1 MPa", *, frame=None, **changes):
    return {
        "name": "Hull",
        "radius": "3000 mm",
        "thickness": 25,
        "length": "9 m",
        "frame_spacing": 600,
        "material": "AH36",
        "frame": {"profile": "T 250x12+120x20", "side": "inside", "tilt": 3} | (frame or {}),
        "loads": [{"name": "Dive", "pressure": pressure}],
    } | changes


def results(criterion, entry, settings=None, **materials):
    """The governing results, by check."""
    ship = {"format": 1, "criteria": [criterion], "cylinders": [entry], "materials": materials}
    ship["settings"] = {criterion: settings or {}}
    return {result.check: result for result in assess(from_dict(ship)).checks}


def described(f, pressure, tilt=0):
    """The entry for a `Framing` in N and mm, of steel and perfectly round."""
    frame = {
        "profile": f"T {f.d}x{f.t}+{f.w}x{f.tf}" if f.Af else f"FB {f.d}x{f.t}",
        "side": "inside" if f.inside else "outside",
        "tilt": tilt,
    }
    if f.Ab:
        frame["faying_flange"] = {"width": f.wb, "thickness": f.tb}
    sizes = {"radius": f"{f.R} mm", "thickness": f.h, "frame_spacing": f.Lf}
    return cylinder(f"{pressure} MPa", frame=frame, out_of_roundness=0, **sizes)
