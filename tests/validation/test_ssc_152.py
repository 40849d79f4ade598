"""Lyman and Meriam, SSC-152: the model's 40 elements, and the box of Appendix A."""

import numpy as np
from scipy.interpolate import make_interp_spline

from hullcheck.criteria.thermal_stress.folded_plate import FoldedPlate
from hullcheck.criteria.thermal_stress.strips import Strips
from hullcheck.criteria.thermal_stress.web_frames import web_frames
from hullcheck.engine.response.thermal import fitted_plane
from tests.helpers import DATA
from tests.validation.study import Row, Study, study

SOURCE = "Lyman and Meriam, Temperature Distribution and Thermal Stresses, SSC-152, 1964"
E_ALPHA = 200.0  # psi/degF
HEATINGS = ("symmetric", "asymmetric")


def model():
    return np.genfromtxt(DATA / "ssc-152-model.csv", delimiter=",", names=True)


def section_method(heating):
    table = model()
    points = np.column_stack([table["y_ft"], table["z_ft"]])
    restrained = E_ALPHA * table[f"{heating}_change_degF"]
    return fitted_plane(table["area_in2"], points, restrained[None]).strain(points)[0] - restrained


def rows(column, **tolerance):
    return [
        Row(f"{heating.capitalize()}, element {n}", given, ours, "psi", **tolerance)
        for heating in HEATINGS
        for n, (given, ours) in enumerate(
            zip(model()[f"{heating}_{column}_psi"], section_method(heating), strict=True), 1
        )
    ]


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


@study
def test_computed_stresses():
    compared = rows("computed", abs=30)
    return Study(
        criterion="thermal-stress",
        title="Section method against the paper's calculation",
        source=f"{SOURCE}, Tables B-1, B-4 and B-5",
        text=(
            "The paper lumps its steel model into 40 elements and heats it in two ways, with "
            f"E α = {E_ALPHA:.0f} psi/degF. It rounds temperatures to 0.1 degF, which is worth "
            "10 psi, and most stresses to 10 psi, so 30 psi is allowed. The greatest difference "
            f"is {max(abs(r.ours - r.reference) for r in compared):.0f} psi."
        ),
        rows=compared,
        misprints=(
            "Table B-4, element 40 is scanned as -310 psi and is -810: the table's own "
            f"temperatures give {section_method('symmetric')[39]:.0f}, and the element lies "
            "midway between two of the same temperature at -580 and -1050.",
            "Table B-5, element 24 is scanned as 3600 psi and is 3800: the table's own "
            f"temperatures give {section_method('asymmetric')[23]:.0f}.",
        ),
    )


@study
def test_strain_gauges():
    table, sentences = model(), []
    for heating in HEATINGS:
        measured = table[f"{heating}_measured_psi"]
        ours = rms(section_method(heating) - measured)
        paper = rms(table[f"{heating}_computed_psi"] - measured)
        assert abs(ours - paper) < 10
        sentences.append(
            f"With {heating} heating we differ from the gauges by {ours:.0f} psi rms and the paper "
            f"by {paper:.0f}, on a measured peak of {abs(measured).max():.0f} psi."
        )
    return Study(
        criterion="thermal-stress",
        title="Section method against strain gauges",
        source=f"{SOURCE}, Tables B-4 and B-5",
        text=" ".join(sentences),
        rows=rows("measured"),
        reference="Measured",
        plot=True,
    )


# Appendix A in psi, as (printed, converged) at 0, 3, 6, 9, 12 and 27 units from the free end.
DISTANCES = (0, 3, 6, 9, 12, 27)
APPENDIX_A = {
    ("σx", "deck edge", (7, 8)): [
        None, (1421, 1598), (1304, 1426), (1023, 1055), (859, 865), (743, 746)
    ],
    ("σx", "deck centre", (0, 8)): [None, (48, 24), (266, 218), (482, 456), (623, 618), (748, 753)],
    ("σs", "deck centre", (0, 8)): [(-998, -1111), (-134, -219), (182, 194), (198, 227)],
    ("σx", "side, 1 above mid-depth", (7, 5)): [
        None, (-5826, -5948), (-6954, -6995), (-7195, -7198), (-7268, -7267), (-7314, -7313)
    ],
    ("τ", "side, mid-depth", (7, 4)): [None, (1265, 1163), (336, 250), (98, 83), None, (0, 0)],
    ("σs", "side, 2 above mid-depth", (7, 6)): [(1378, 4365)],
}  # fmt: skip


def appendix_a():
    """With E = α = 1, so that a temperature is E α T in psi and a strain is a stress."""
    corners = np.array([[-7, 0], [7, 0], [7, 8], [-7, 8], [-7, 0]])
    sides = zip(corners, corners[1:], (28, 32, 28, 32), strict=False)
    nodes = np.vstack([np.linspace(a, b, n, endpoint=False) for a, b, n in sides])
    index, one, nu = np.arange(len(nodes)), np.ones(len(nodes)), 0.3
    strips = Strips(
        nodes=nodes,
        ends=np.stack([index, np.roll(index, -1)], axis=1),
        modulus=one,
        poisson=nu * one,
        expansion=one,
        effective=one,
        stiffening=0 * one,
        stiffening_expansion=0 * one,
    )
    half = 27 * np.linspace(0, 1, 61) ** 2
    x = np.append(half, 54 - half[-2::-1])
    thickness = np.ones((len(x) - 1, len(nodes)))
    girder = FoldedPlate(strips, x, thickness, web_frames(strips, one, one))
    start, end = np.interp(nodes[:, 1], [3, 5], [0, 20_000])[strips.ends.T]
    T, across = thickness * (start + end) / 2, thickness * (end - start) / 2
    e, imbalance = girder.solve(girder.restrained(T, across, 0 * T))

    def at_nodes(middle, rise=0.0):
        return (middle - rise + np.roll(middle + rise, 1, axis=1)) / 2

    stresses = {
        "σx": at_nodes((e.x - T + nu * (e.s - T)) / (1 - nu**2), e.x_rise - across),
        "σs": at_nodes((e.s - T + nu * (e.x - T)) / (1 - nu**2)),
        "τ": abs(at_nodes(e.shear)) / (2 * (1 + nu)),
    }

    def stress(kind, point, distance):
        node = np.hypot(*(nodes - point).T).argmin()
        return float(make_interp_spline(girder.middles, stresses[kind][:, node], k=1)(distance))

    return stress, imbalance


@study
def test_appendix_a():
    stress, imbalance = appendix_a()
    assert imbalance < 1e-3
    compared = [
        Row(
            f"{kind}, {place}, {distance} from the end (printed {pair[0]})",
            pair[1],
            stress(kind, point, distance),
            "psi",
            rel=0.03,
            abs=30,
        )
        for (kind, place, point), pairs in APPENDIX_A.items()
        for distance, pair in zip(DISTANCES, pairs, strict=False)
        if pair
    ]
    return Study(
        criterion="thermal-stress",
        title="Lengthwise solution against Appendix A",
        source=f"{SOURCE}, Appendix A",
        text=(
            "A box 14 units wide, 8 deep and 54 long with free ends. E α T is 20,000 psi from one "
            "unit above mid-depth upward, nil from one unit below it downward, and linear between. "
            "The paper's mesh is too coarse near the end, where it misses the girth stress by a "
            "factor of three. So the reference is the paper's own difference scheme (eq. 16) on a "
            "mesh 8 times finer, and the printed value stands in each row's label. 3 % or 30 psi "
            "is allowed; the greatest difference is "
            f"{max(abs(r.ours - r.reference) for r in compared):.0f} psi. Every section is in "
            f"equilibrium to {imbalance:.0e} of the forces on it."
        ),
        rows=compared,
        reference="Converged",
    )
