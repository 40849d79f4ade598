"""Stresses from the tilt of stiffeners, and their tripping, after Wenk and Kennard."""

from hullcheck.engine.plugin import Criterion

from .checks import CHECKS
from .longitudinals import check_longitudinals
from .rings import check_ring
from .settings import TiltSettings
from .values import VALUES

DESCRIPTION = """\
A ring frame that leans out of its plane is twisted by the load from the shell: its web bends and
one edge of its flange takes more hoop stress. Wenk and Kennard solve this for T, H and flat-bar
frames, inside or outside the cylinder, in three approximations, which are all reported.

The verdict rests on our refined solution of their eq. 15, since the paper's assumptions err
low on the flange of an inside frame. It takes the web as an annular plate whose root turns with
the shell, and lets hoop stress vary as 1/r. Bending from out-of-roundness is added by Kendrick's
formula. Eq. 15 leaves out the lever from the end of the web to the middle of the flange. Where the
flange is thicker than a twelfth of the web's height, the checks include it, and what it adds in
the flange is reported as thick_flange_stress.

The paper treats only tripping that is the same all round. Tripping in waves, the only kind open
to an outside frame under external pressure, is checked there by the Korean Register's formula for
a hinged frame, without the rule's factor, and on an inside frame by a formula of ours.

Longitudinals are our extension. A straight stiffener is bent only by tilt that varies between its
supports, so its tilt is the amplitude of one half wave over the span, and m half waves have 1/m
of it. Axial compression, thermal stress included, magnifies the worst of them. A longitudinal
that is past buckling as a column with its plating, hinged at its supports, fails the flange check.
Short of that, its strength as a column is not checked here: panel-buckling does that.

tilt_limit is the tolerance for the yard: the tilt that brings the flange or the web to its limit,
under the load case that allows least."""

VALIDITY = """\
Elastic stresses and small tilt; thin shells with equal, evenly spaced frames, away from
bulkheads. The refined solution is compared with finite elements for R/h of 20 or more and
tilt up to 10°. The flange's tilt stress alone can be an eighth low, and the whole stress
there 1 % low. It is up to a third high on an outside H frame and at large tilt. Rings of
angle or bulb section are not assessed, save for local buckling. The paper means its limits
for the collapse pressure: for a working pressure, lower `permissible`. Longitudinals are
continuous through their supports."""

CRITERION = Criterion(
    id="stiffener-tilt",
    title="Stiffener tilt and tripping",
    version=1,
    source="E. Wenk and E. H. Kennard, The Weakening Effect of Initial Tilt and Lateral Buckling "
    "of Ring Stiffeners on Cylindrical Pressure Vessels, DTMB Report 1073, 1956",
    description=DESCRIPTION,
    validity=VALIDITY,
    settings=TiltSettings,
    checks=CHECKS,
    values=VALUES,
    assumptions=(
        "A longitudinal without a given tilt has 0.001 times its span over its web height, in "
        "radians, as in IACS UR S11A. Its check is our extension of the paper.",
        "A longitudinal's ends are clamped against pressure. Only axial stress trips it.",
        "A cylinder has closed ends, and is out of round by 0.5 % of its radius unless the file "
        "says otherwise.",
    ),
    needs="longitudinals or a cylinder",
    on_longitudinals=check_longitudinals,
    on_cylinder=check_ring,
)
