"""UR S35 formula by formula: a hand-worked panel, and the rule solved the slow way."""

import doctest
import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from hullcheck.criteria import stiffener_section
from hullcheck.criteria.panel_buckling import buckling_utilisations, factors, panels
from hullcheck.criteria.panel_buckling.plate import Panel, curved_interaction, flat_plate
from hullcheck.criteria.panel_buckling.stiffener import Stiffener, stiffened_panel
from hullcheck.engine.plugin import Profiles

E, NU = 206e3, 0.3
PLATE = {"length": 3200, "breadth": 800, "thickness": 14, "yield_stress": 315}
TEE = {"web_height": 300, "web_thickness": 10, "flange_width": 100, "flange_thickness": 15}


def arrays(*numbers):
    return [np.array([number], dtype=float) for number in numbers]


def profile(kind, *sizes):
    return Profiles(np.array([kind]), *arrays(*sizes))


def flat(sx, sy, tau, method="A", F_long=1 + 0.3 * (10 / 14) ** 3):
    panel = Panel(*arrays(3200, 800, 14, 315, E, NU, F_long), np.array([False]))
    return flat_plate(panel, *arrays(sx, 1, sy, tau), method)


def stiffened(Cx, sx, sy, tau, p):
    stiffener = Stiffener(profile("tee", *TEE.values()), *arrays(3200, 800, 14, 315, 315, E, NU))
    return stiffened_panel(stiffener, *arrays(Cx, sx, sy, tau, p))


def test_hand_worked_plate():
    plate = flat(150, 30, 40)
    expected = {"reduction_x": 0.81305, "K_y": 1.12891, "reduction_y": 0.32448}
    expected |= {"reduction_shear": 1, "exponent": 1.63581, "B": 0.65810}
    expected |= {"eta_1": 0.63807, "eta_2": 0.65523, "eta_3": 0.39474, "T": 0.21994}
    assert {name: getattr(plate, name).item() for name in expected} == approx(expected, abs=1e-5)
    assert factors.edge_correction(np.array(["tee"]), *arrays(10, 14)) == approx(1.10933, abs=1e-5)
    pulled_in = flat(150, 30, 40, "B")
    assert [*pulled_in.reduction_y, *pulled_in.eta_1] == approx([0.21907, 0.68753], abs=1e-5)
    assert flat(150, -30, 40).eta_1 == approx(0.57407, abs=1e-5)


def test_hand_worked_stiffener():
    panel = stiffened(0.81305, 150, 30, 40, 0.1)
    overall = panel.overall
    for ours, expected in [
        (panel.section.effective_breadth, 614.29),
        (panel.section.inertia, 17713.5e4),
        (1 / overall.biaxial_utilisation, 5.7973),
        (overall.waves_across, 7),
        (1 / overall.shear_utilisation, 48.553),
        (1 / overall.overall_utilisation, 5.7169),
        (panel.torsion.torsional_stress, 629.47),
        (panel.torsion.torsional_waves, 2),
        (panel.column.axial_stress, 173.08),
        (panel.at_flange.eta, 0.59309),
        (panel.at_plate.eta, 0.61775),
    ]:
        assert ours == approx(expected, rel=3e-5)


def test_hand_worked_gradients():
    K = factors.case_2_factor(np.array([0.5, 0, -1, -2, -4, -5]), np.array(4.0)).K
    assert approx([1.4543, 1.8683, 2.8724, 4.3122, 9.3784, 13.437], rel=5e-5) == K


def test_the_classical_plate_coefficients():
    """Timoshenko and Gere: 4, 7.81 and 23.9 along a long plate; 4, 7.8 and 25.6 if square."""
    psi = np.array([1.0, 0.0, -1.0])
    assert factors.case_1_factor(psi, np.array(1.0)) == approx([4, 7.81, 23.9], rel=0.025)
    assert approx([4, 7.8], rel=0.005) == factors.case_2_factor(psi[:2], np.array(1.0)).K
    # The rule keeps to the least value for any aspect ratio, which is 23.9.
    assert approx(23.9, rel=0.005) == factors.case_2_factor(psi[2:], np.array(1.0)).K


@pytest.mark.parametrize("alpha", [1, 1.1, 1.3, 1.5, 2, 3, 5, 6.5, 10, 20])
def test_case_2_is_continuous_in_the_gradient(alpha):
    """As printed in S35, f3 makes it jump and turn negative."""
    K = factors.case_2_factor(np.linspace(1, -40, 400_001), np.array(float(alpha))).K
    assert K.min() > 1
    assert np.abs(np.diff(np.log(K))).max() < 0.004


def test_curved_factors_by_hand():
    """d 2400, R 1500, t 12: z = 320 and u = 0.14311. d 20000, R 300, t 12: u = 13.333."""
    short = factors.curved_factors(*arrays(2400, 1500, 12))
    assert np.ravel(short) == approx([214.333, 18.9818, 107.661], rel=1e-5)
    long = factors.curved_factors(*arrays(20000, 300, 12))
    assert np.ravel(long) == approx([44444.4, 1333.65, 10777.2], rel=1e-5)
    lam, general = np.array([0.2, 0.8, 1.25, 2.0]), np.array(False)
    assert factors.curved_axial_reduction(lam, general) == approx([1, 0.4866, 0.1536, 0.05])
    assert factors.curved_axial_reduction(lam, ~general) == approx([1, 1, 0.416, 0.1625])
    assert factors.curved_tangential_reduction(lam, general) == approx([1, 0.7252, 0.416, 0.1625])
    assert factors.curved_tangential_reduction(lam, ~general) == approx([1, 1, 0.512, 0.2])


def test_the_curved_interaction_is_met_at_its_first_root():
    rng = np.random.default_rng(1)
    A, G, T = 10 ** rng.uniform(-3, 1, (3, 5000)) * (rng.random((3, 5000)) < 0.8)
    eta = curved_interaction(A, G, T)
    loaded = A + G + T > 0
    assert np.all(eta[~loaded] == 0)
    a, g, t = (share[loaded] / eta[loaded] for share in (A, G, T))
    assert a**1.25 - 0.5 * a * g + g**1.25 + t**2 == approx(1, abs=1e-12)
    # The left side still rises with the load there.
    assert np.all(1.25 * (a**1.25 + g**1.25) - a * g + 2 * t**2 > 0)


def test_torsional_constants_of_an_angle_and_a_flat_bar_by_hand():
    angle = profile("angle", 235, 10, 90, 15)
    torsion = stiffener_section.Torsion.of(angle, *arrays(800, 14))
    assert np.ravel(torsion) == approx([1.226480e8, 166852, 1.358435e11, 0.743699], rel=1e-5)
    assert stiffener_section.free_edge_distance(angle) == approx(70.4054, rel=1e-5)
    bar = stiffener_section.Torsion.of(profile("flat", 200, 14, 0, 0), *arrays(800, 14))
    assert np.ravel(bar) == approx([3.733333e7, 174866, 6.097778e8, 1.143333], rel=1e-5)


def test_a_thin_flange_counts_only_to_twelve_thicknesses():
    mild = np.array([235.0])
    for kind, width in (("tee", 240), ("angle", 125), ("bulb", 300)):
        wide = profile(kind, 300, 10, 300, 10)
        assert stiffener_section.with_effective_flange(wide, mild).flange_width == approx(width)


def by_search(kind, hw, tw, bf, tf, l, s, tp, R, Cx, sx, sy, tau, p):
    """2.1 and 2.3.4 as printed, in γ: every n and m is tried, and the root is bracketed."""
    b1 = Cx * s if sx > 0 else s
    ratio = l / math.sqrt(3) / s
    chi = min(1, 1.12 / (1 + 1.75 / ratio**1.6)) if ratio >= 1 else 0.407 * ratio
    web = tw * (1 - 2 * math.pi**2 / 3 * (hw / s) ** 2 * (1 - b1 / s)) if kind == "flat" else tw
    parts = [(min(b1, chi * s), tp, tp / 2), (web, hw, tp + hw / 2), (bf, tf, tp + hw + tf / 2)]
    axis = sum(b * h * z for b, h, z in parts) / sum(b * h for b, h, _ in parts)
    I = sum(b * h**3 / 12 + b * h * (z - axis) ** 2 for b, h, z in parts)
    As, Ap, W, y = hw * web + bf * tf, s * tp, 6 * s, max(sy, 0)
    av = max(0, sx - NU * y * As / (Ap + As))
    D11, D22 = E * I / s, E * tp**3 / (12 * (1 - NU**2))
    Dh = NU * D22 + E * tp**3 / (12 * (1 + NU))
    r = Dh**2 / (D11 * D22)
    G = (D11**3 * D22) ** 0.25 * (8.125 + 5.64 * r**0.5 - 0.6 * r) / ((l / 2) ** 2 * tau * tp)
    if av or y:
        bi = min(
            math.pi**2
            * (D11 * W**4 + 2 * Dh * (n * l * W) ** 2 + D22 * (n * l) ** 4)
            / ((l * W) ** 2 * (W**2 * av * (Ap + As) / s + (n * l) ** 2 * y * tp))
            for n in range(1, 200)
        )
        G = G**2 / 2 * (-1 / bi + math.sqrt(1 / bi**2 + 4 / G**2))
    lam = math.sqrt(R / math.sqrt(av**2 + y**2 - av * y + 3 * tau**2) / G)
    Csl = 1 - lam**4 / 12 if lam <= 1.56 else 3 / lam**4
    sa = sx * (Ap + As) / (b1 * tp + As)

    bar = profile(kind, hw, tw, bf, tf)
    Ip, It, Iw, spring = np.ravel(stiffener_section.Torsion.of(bar, s, tp))
    ET, m = min(
        (E / Ip * (k**2 * Iw + It / 2.6 + spring / k**2), m)
        for m, k in ((m, m * math.pi / l) for m in range(1, 200))
    )
    yw = stiffener_section.free_edge_distance(bar).item()
    twist = E * yw * (hw + tf / 2) * 1e-4 * l / (m * hw) * (m * math.pi / l) ** 2

    def eta(Z, Ci, warps):
        def stress(g):
            M0 = (math.pi / l) ** 2 * E * I * Csl * g / (G - g) * l / 1000
            sw = twist * (1 / (1 - g * sa / ET) - 1) if warps else 0
            return g * sa + (M0 + Ci * p * s * l**2 / 24) / Z + sw

        pole = min(G, ET / sa) if warps else G
        if pole > 1 and stress(1) <= 0:
            return 0
        if stress(0) >= R:
            return math.inf
        return 1 / brentq(lambda g: stress(g) - R, 0, pole * (1 - 1e-13), xtol=1e-14)

    return 1 / G, eta(I / (tp + hw + tf - axis), -1, sa > 0), eta(I / axis, 1, False)


@pytest.mark.parametrize("kind", ["flat", "tee", "angle"])
def test_the_closed_forms_agree_with_a_search(kind):
    rng = np.random.default_rng(2)
    low = [80, 6, 40, 8, 1000, 600, 6, 235, 0.6, -200, -60, 1, -0.4]
    high = [280, 16, 120, 20, 6000, 1000, 22, 390, 1, 350, 120, 120, 0.4]
    outcomes = set()
    for hw, tw, bf, tf, l, s, tp, R, *loads in rng.uniform(low, high, (250, len(low))):
        sizes = (hw, tw, 0, 0) if kind == "flat" else (hw, tw, bf, tf)
        stiffener = Stiffener(profile(kind, *sizes), *arrays(l, s, tp, R, R, E, NU))
        panel = stiffened_panel(stiffener, *arrays(*loads))
        ours = [*panel.overall.overall_utilisation, *panel.at_flange.eta, *panel.at_plate.eta]
        expected = by_search(kind, *sizes, l, s, tp, R, *loads)
        assert ours == approx(expected, rel=1e-8)
        outcomes |= {0 if eta == 0 else eta if math.isinf(eta) else 1 + (eta > 1) for eta in ours}
    assert outcomes == {0, 1, 2, math.inf}


def ur_s11(kp, web=1.33):
    """UR S11.5.2 (Rev.10) for the same panel, in its own units: elastic stresses and K."""
    s, l, tp, hw, tw, bf, tf = 0.8, 3.2, 14, 300, 10, 100, 15
    parts = [(800, tp, -tp / 2), (tw, hw, hw / 2), (bf, tf, hw + tf / 2)]
    A = sum(b * h for b, h, _ in parts)
    Ia = sum(b * h * (z**2 + h**2 / 12) for b, h, z in parts)
    Ia -= sum(b * h * z for b, h, z in parts) ** 2 / A
    It = 1e-4 * (hw * tw**3 + bf * tf**3 * (1 - 0.63 * tf / bf)) / 3
    Ip = 1e-4 * (hw**3 * tw / 3 + hw**2 * bf * tf)
    Iw = 1e-6 * tf * bf**3 * hw**2 / 12
    C = 1e-3 * kp * E * tp**3 / (3 * s * (1 + web * kp * hw * tp**3 / (1000 * s * tw**3)))
    K = 1e6 * C * l**4 / (math.pi**4 * E * Iw)
    waves = min(m**2 + K / m**2 for m in range(1, 9))
    return {
        "plate": 0.9 * 4 * E * (tp / (1000 * s)) ** 2,
        "shear": 0.9 * (5.34 + 4 * (s / l) ** 2) * E * (tp / (1000 * s)) ** 2,
        "column": 0.001 * E * Ia * 1e-4 / (A * 1e-2 * l**2),
        "torsion": math.pi**2 * E * Iw / (1e4 * Ip * l**2) * waves + 0.385 * E * It / Ip,
        "web": 3.8 * E * (tw / hw) ** 2,
    }, K


def test_the_older_ur_s11_as_a_cross_check():
    elastic, K = ur_s11(kp=1 - 150 / 227.11)
    assert approx(2.5361, rel=1e-4) == K
    assert [*elastic.values()] == approx([227.11, 317.39, 2414.2, 422.20, 869.78], rel=1e-4)
    yields = dict.fromkeys(elastic, 315) | {"shear": 315 / math.sqrt(3)}
    critical = [R * (1 - R / (4 * elastic[mode])) for mode, R in yields.items()]
    assert critical == approx([205.78, 155.81, 304.73, 256.25, 286.48], rel=1e-4)

    # S11 rounds pi^2/10.92 to 0.9, and pi^2 to 10 in its column stress.
    plate = flat(150, 0, 40, F_long=1)
    assert plate.K_x * plate.reference_stress == approx(elastic["plate"], rel=0.005)
    assert plate.K_tau * plate.reference_stress / 3**0.5 == approx(elastic["shear"], rel=0.005)
    whole = profile("tee", *TEE.values()).with_plate(*arrays(800, 14))
    assert 10 * E * whole.inertia / whole.area / 3200**2 == approx(elastic["column"])
    # S35 keeps the plate's whole restraint, and takes the web as twice as stiff. It also
    # measures to the flange's middle, not its underside, which is 2.5 % further.
    sigma_ET = stiffened(1, 150, 0, 0, 0).torsion.torsional_stress
    assert sigma_ET == approx(ur_s11(kp=1, web=2 / 3)[0]["torsion"], rel=0.05)
    # S35 is an ultimate strength, so it lies above S11's stress at the onset of buckling.
    assert critical[0] < 315 * plate.reduction_x < 315


def test_the_array_function_gives_the_hand_worked_panel():
    loads = {"sigma_x": -150, "sigma_y": -30, "tau": 40, "pressure": 100}
    eta = buckling_utilisations(**PLATE, **loads, stiffener="tee", **TEE)
    assert eta == approx((0.65523, 1 / 5.7169, 0.59309, 0.61775), abs=1e-5)
    assert eta.governing == eta.plate
    assert eta.plate.shape == ()


def test_the_array_function_s_example():
    assert doctest.testmod(panels) == (0, 2)


def test_a_sweep_is_the_same_in_blocks_as_one_by_one():
    t, sx = np.linspace(8, 25, 3000), np.linspace(-300, 100, 7)
    given = {**PLATE, "stiffener": "flat", "web_height": 180, "web_thickness": 14, "tau": 20}
    sweep = np.array(buckling_utilisations(**given | {"thickness": t}, sigma_x=sx[:, None]))
    assert sweep.shape == (4, 7, 3000)
    for i, k in [(0, 0), (3, 1170), (2, 1169), (6, 2999)]:
        single = buckling_utilisations(**given | {"thickness": t[k]}, sigma_x=sx[i])
        assert sweep[:, i, k] == approx(np.array(single), rel=1e-12)
    assert buckling_utilisations(**PLATE, sigma_x=[]).governing.shape == (0,)


def test_turning_scaling_and_proportion():
    rng = np.random.default_rng(3)
    a, b, t, sx, sy, tau = rng.uniform(
        [500, 500, 6, -200, -200, -90], [5e3, 5e3, 30, 99, 99, 90], (2000, 6)
    ).T

    def eta(a, b, t, sx, sy, tau):
        sizes = {"length": a, "breadth": b, "thickness": t, "yield_stress": 315}
        return buckling_utilisations(**sizes, sigma_x=sx, sigma_y=sy, tau=tau).plate

    base = eta(a, b, t, sx, sy, tau)
    assert eta(b, a, t, sy, sx, -tau) == approx(base, rel=1e-12)
    assert eta(a / 25.4, b / 25.4, t / 25.4, sx, sy, tau) == approx(base, rel=1e-10)
    assert eta(a, b, t, 3 * sx, 3 * sy, 3 * tau) == approx(3 * base, rel=1e-12)


def test_no_load_uses_nothing_and_a_hopeless_stiffener_is_infinite():
    assert buckling_utilisations(**PLATE, stiffener="tee", **TEE).governing == 0
    assert (
        buckling_utilisations(**PLATE, stiffener="tee", **TEE, pressure=-2000).governing == np.inf
    )
    for height, spacing in ((2, 800), (900, 800)):
        bar = {"stiffener": "flat", "web_height": height, "web_thickness": 3, "breadth": spacing}
        assert buckling_utilisations(**PLATE | bar, sigma_x=-1).overall == np.inf


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"thickness": [14, 0]}, "thickness must be positive"),
        ({"sigma_x": np.nan}, "sigma_x must be finite"),
        ({"poisson": 0.6}, "poisson must be"),
        ({"method": "C"}, "method must be"),
        ({"stiffener": "T"}, "one of flat, bulb, angle, tee"),
        ({"stiffener": "tee", "web_height": 300}, "takes web_height, web_thickness, flange_width"),
        (TEE, "stiffener=None takes no sizes"),
    ],
)
def test_bad_arrays_are_refused(change, message):
    with pytest.raises(ValueError, match=message):
        buckling_utilisations(**PLATE | change)
