"""Yield and buckling of a ring-framed cylinder under external pressure."""

from hullcheck.engine.plugin import Criterion

from ..rule_margin import with_margin
from .assessment import ShellSettings, check_cylinder
from .checks import CHECKS, VALUES

DESCRIPTION = """\
Each load's pressure is a nominal diving pressure. The hull is checked at that pressure, at the
test pressure and at the collapse pressure, each with the rule's factors, and a result gives the
worst of the three.

Shell stress is Pulos and Salerno's, on both faces at mid-bay and at the frame; at the collapse
pressure bending is left out. Frame stress is von Sanden and Günther's, with Kendrick's bending
from out-of-roundness. Buckling between frames follows von Mises, and general instability Bryant.
An elastic buckling pressure must be 3.0 times the nominal pressure and 2.2 times the test pressure.

The rule was read in a text conversion that lacks its reduced moduli for buckling at the collapse
pressure. Johnson and Ostenfeld's parabola stands in for them, and is ours. So are these readings,
which agree with the published theory: a minus sign in eq. 3d, a plus below the line in eq. 37a,
the clear length of the bay in eq. 5, the frame's own centroid in eq. 4, and no factor C11."""

VALIDITY = """\
Thin circular cylinders with closed ends and equal, evenly spaced frames. `length` runs between
bulkheads or deep frames, plus 0.4 of the depth of each dished end. A hull that is not of steel
cannot pass on stress until stress_factor is set, and one more than 0.5 % of its radius out of
round cannot pass on buckling. Ends, cones, openings, deep frames, fatigue and the rule's
inelastic symmetric buckling (Annex 1, 2.6) are not checked. Tripping of the frames is left to
stiffener-tilt, which does not apply this rule's factors."""

_RULE = Criterion(
    id="ring-stiffened-shell",
    title="Ring-stiffened pressure hull",
    version=1,
    source="Korean Register, Rules and Guidance for Underwater Vehicles (RB-05-E, 2025), Pt 1, "
    "Ch 5, Sec 5, and Annex 1",
    description=DESCRIPTION,
    validity=VALIDITY,
    settings=ShellSettings,
    checks=CHECKS,
    values=VALUES,
    assumptions=(
        "A cylinder's pressures are nominal diving pressures. Where the water is deeper than the "
        "nominal depth, the rule asks for a collapse_ratio of at least 2.",
        "Buckling at the collapse pressure is corrected for yield by Johnson and Ostenfeld's "
        "parabola, which is ours, in place of the rule's reduced moduli.",
        "A cylinder's ends, openings and deep frames are not assessed.",
    ),
    needs="a cylinder",
    on_cylinder=check_cylinder,
)
CRITERION = with_margin(_RULE)
