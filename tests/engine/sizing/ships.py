"""Ships whose least scantlings are known by hand."""

import yaml

from tests.helpers import box

PARTICULARS = {"length": 100, "breadth": 10, "depth": 6, "block_coefficient": 0.7}


def strip(thickness=8, pressure=200, **keys):
    """A clamped strip: q b^2 / 2 t^2 reaches 235 MPa at t = 700 sqrt(0.2 / 470) = 14.44 mm."""
    plate = {"name": "P", "length": 700, "breadth": 7000, "thickness": thickness, "material": "A"}
    plate |= {"loads": [{"name": "Sea", "pressure": pressure}]} | keys
    return {"format": 1, "criteria": ["plating-stress"], "plates": [plate]}


def girder(moment, criteria=("thermal-stress",), profile="FB 120x12", **panels):
    """The box, with longitudinals every 500 mm."""

    def bars(count):
        return {"stiffeners": [{"profile": profile, "first": 500, "spacing": 500, "count": count}]}

    drawn = {"bottom": bars(9), "side": bars(11), "deck": bars(9)}
    case = {"name": "Hog", "still_water_moment": moment, "wave_moment": 1000, "draught": 4}
    case |= {"still_water_shear": 100, "wave_shear": 100}
    data = box(load_cases=[case], **{k: v | panels.get(k, {}) for k, v in drawn.items()})
    return data | {"criteria": list(criteria), "ship": PARTICULARS}


def save(folder, data, name="ship.yaml"):
    text = data if isinstance(data, str) else yaml.safe_dump(data, sort_keys=False)
    (folder / name).write_bytes(text.encode())
    return folder / name
