"""The coupled beams against a second solution, by displacements, that shares no code with them."""

import numpy as np
import pytest
from scipy.sparse import coo_array
from scipy.sparse.linalg import spsolve

from hullcheck.criteria.deckhouse_participation import solution
from hullcheck.criteria.deckhouse_participation.beams import Beam, SolutionError, Span
from hullcheck.criteria.deckhouse_participation.bleich import Bleich, deviation_factor, smeared
from hullcheck.criteria.deckhouse_participation.solution import Loads, hull_deflection, solve_span

LENGTH = 60e3
HOUSE = Beam(70e3 * 3e5, 70e3 * 9e11, 26e3 * 7e4, 3800)
HULL = Beam(206e3 * 1.4e6, 206e3 * 3e13, 79e3 * 2.5e5, 7600)


def span(foundation=((0, 20.0),), points=(), deck_shear=700.0, house=HOUSE, hull=HULL):
    return Span(
        start=0.0,
        end=LENGTH,
        house=house,
        hull=hull,
        foundation=np.array(foundation, dtype=float),
        points=np.array(points, dtype=float).reshape(-1, 2),
        deck_shear=deck_shear,
    )


def loads(moment, strain=0.0, curvature=0.0):
    knots, values = np.array(moment, dtype=float).T
    return Loads(
        moment=lambda x: np.interp(x, knots, values)[None],
        knots=knots,
        strain=np.array([[strain]]),
        curvature=np.array([[curvature]]),
    )


def by_displacements(span, moment, house_strain, house_curvature, elements=1200):
    """Two-node Timoshenko elements. A node has u, slope and rise of the house, then of the hull."""
    x, h = np.linspace(0, LENGTH, elements + 1, retstep=True)
    dof = np.arange(6 * len(x)).reshape(-1, 6)
    aft, forward = dof[:-1], dof[1:]
    entries, force = [], np.zeros(dof.size)

    def spring(stiffness, terms, free=0.0):
        """Adds the energy stiffness/2 (sum of factor x dof - free)²; returns that sum's reader."""
        for i, a in terms:
            np.add.at(force, i, stiffness * a * free)
            entries.extend((i, j, stiffness * a * b * np.ones(len(i))) for j, b in terms)
        return lambda d: sum(a * d[i] for i, a in terms) - free

    def change(k, sign=1):
        return [(forward[:, k], sign / h), (aft[:, k], -sign / h)]

    stretch = spring(span.house.EA * h, change(0), house_strain)
    bend = spring(span.house.EI * h, change(1, -1), house_curvature)
    spring(span.hull.EA * h, change(3))
    spring(span.hull.EI * h, change(4, -1))
    for k, beam in ((0, span.house), (3, span.hull)):
        spring(beam.GA * h, [*change(k + 2), (aft[:, k + 1], -0.5), (forward[:, k + 1], -0.5)])
    share = np.gradient(x) * np.r_[0.5, np.ones(elements - 1), 0.5]
    slip = [(dof[:, 0], 1), (dof[:, 1], span.house.e), (dof[:, 3], -1), (dof[:, 4], span.hull.e)]
    spring(span.deck_shear * share, slip)
    vertical = np.interp(x, *span.foundation.T) * share
    for at, stiffness in span.points:
        vertical[round(at / h)] += stiffness
    spring(vertical, [(dof[:, 2], 1), (dof[:, 5], -1)])

    M = np.interp(x, *np.array(moment, dtype=float).T)
    force[dof[:, 5]] -= np.diff(np.diff(M) / h, prepend=0, append=0)
    force[dof[[0, -1], 4]] += [M[0], -M[-1]]
    rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
    free = np.delete(dof.ravel(), [3, 5, dof[-1, 5]])
    d = np.zeros(dof.size)
    d[free] = spsolve(coo_array((values, (rows, columns))).tocsc()[free][:, free], force[free])
    middles = (x[1:] + x[:-1]) / 2
    return {
        "N": (middles, span.house.EA * stretch(d)),
        "M1": (middles, span.house.EI * bend(d)),
        "house": (x, d[dof[:, 2]]),
        "hull": (x, d[dof[:, 5]]),
    }


@pytest.mark.parametrize("seed", range(6))
def test_forces_and_deflections_agree_with_a_displacement_solution(seed):
    rng = np.random.default_rng(seed)
    grid = np.linspace(0, LENGTH, 21)
    foundation = np.column_stack([grid[[2, 9, 17]], 10 ** rng.uniform(-1, 2.5, 3)])
    points = np.column_stack([rng.choice(grid, 3, replace=False), 10 ** rng.uniform(4, 6.5, 3)])
    moment = np.column_stack([grid[[0, 7, 12, 20]], rng.uniform(-2e11, 6e11, 4)])
    strain, curvature = rng.uniform(-3e-4, 3e-4), rng.uniform(-4e-8, 4e-8)
    beams = span(foundation, points, 10 ** rng.uniform(2, 3.5))

    found = solve_span(beams, loads(moment, HOUSE.e * curvature - strain, -curvature))
    (N,), (m,), (w,) = found.total
    (hull,) = hull_deflection([found], np.zeros((1, 1)))
    ours = {"N": N, "M1": m - HOUSE.e * N, "house": hull + w, "hull": hull}
    assert found.converged.all()
    for name, (x, expected) in by_displacements(beams, moment, strain, curvature).items():
        # The displacement solution has forces at the middles of its elements, off any kink.
        at = np.interp(x, found.x, ours[name])
        assert at == pytest.approx(expected, abs=0.005 * np.abs(expected).max()), name


@pytest.mark.parametrize("K", 10.0 ** np.arange(-8, 9, 2))
def test_rigid_in_shear_it_is_bleichs_formula_on_any_support(K):
    house, hull = HOUSE._replace(GA=np.inf), HULL._replace(GA=np.inf)
    found = solve_span(span([(0, K)], (), np.inf, house, hull), loads([(0, 1.0)]))
    bleich = Bleich(house.EA, house.EI, house.e, hull.EA, hull.EI, hull.e)
    force = bleich.navier_force + deviation_factor(bleich.u(LENGTH, K, 1.0)) * bleich.dN
    assert np.interp(LENGTH / 2, found.x, found.total.N[0]) == pytest.approx(force, rel=1e-3)


def test_the_supports_leave_the_house_in_equilibrium():
    beams = span([(0, 0.0)], [(3e3, 1e5), (25e3, 4e5), (51e3, 2e6), (60e3, 1e4)])
    found = solve_span(beams, loads([(0, 1e11), (40e3, 5e11), (60e3, 0)]))
    x, stiffness = beams.points.T
    forces = stiffness * np.interp(x, found.x, found.total.w[0])
    assert abs(forces.sum()) < 1e-6 * np.abs(forces).max()
    assert abs(forces @ x) < 1e-6 * np.abs(forces).max() * LENGTH


def test_supports_that_all_but_coincide_act_as_one():
    apart = span(points=[(1e-7, 1e5), (30e3 - 1e-6, 2e5), (30e3 + 1e-3, 2e5)])
    joined = span(points=[(0, 1e5), (30e3, 4e5)])
    a, b = (solve_span(beams, loads([(0, 4e11)])).total.m.max() for beams in (apart, joined))
    assert a == pytest.approx(b, rel=1e-5)


def test_two_hundred_point_supports_are_a_foundation():
    x = (np.arange(200) + 0.5) * LENGTH / 200
    points = span([(0, 0.0)], np.column_stack([x, np.full(200, 20 * LENGTH / 200)]))
    a, b = (solve_span(beams, loads([(0, 4e11)])).total.m.max() for beams in (points, span()))
    assert a == pytest.approx(b, rel=1e-3)


def test_a_house_on_one_support_has_no_solution():
    with pytest.raises(SolutionError, match="fewer than two supports"):
        solve_span(span([(0, 0.0)], [(30e3, 1e5)]), loads([(0, 4e11)]))


def test_a_solution_that_does_not_settle_says_so(monkeypatch):
    monkeypatch.setattr(solution, "TOLERANCE", 1e-12)
    assert not solve_span(span(), loads([(0, 4e11)])).converged.any()


def test_the_deviation_factor_has_its_limits():
    assert deviation_factor(0) == 1
    assert deviation_factor(1e-9) == pytest.approx(1)
    assert deviation_factor(1e6) == 0


def test_point_supports_are_smeared_over_their_mean_spacing():
    assert smeared(np.array([-80, 0, 80]), np.full(3, 49_300), 160) == 49_300 / 80
    assert smeared(np.array([10]), np.array([49_300]), 160) == 49_300 / 160
    assert smeared(np.array([]), np.array([]), 160) == 0
