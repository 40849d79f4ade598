"""Thermal stress in the hull girder, after Lyman and Meriam, SSC-152."""

from hullcheck.engine.plugin import Criterion, Quantity, Value

from .lengthwise import YIELD_LENGTHWISE, check_holds, figures
from .section_method import YIELD, check_longitudinals, check_plates
from .settings import ThermalSettings

STRESS = Quantity.STRESS

DESCRIPTION = """\
A free girder takes up the plane of strain that best fits its free thermal expansion, and the \
rest is stress: σ = E (e0 + ky y + kz z - α T), where e0, ky and kz leave no force and no moment \
on the section. The check yield adds the hull-girder stress to this section method, in each plate \
field and longitudinal, at the point where the sum is greatest.

The check yield-lengthwise runs where a section has holds. It solves the girder as plates in plane \
stress joined at their folds, with its bulkheads, steps in thickness and changes of temperature \
along the ship. That gives the girth and shear stresses which the section method lacks. The demand \
is the von Mises stress with the hull girder's bending and shear, averaged over a plate field or a \
longitudinal's span, since values at a point of restraint are singular. Each element is reported \
at its worst place in the holds, and its values are means over that place."""

VALUES = (
    Value("thermal_stress", "σ_T", STRESS, "Thermal stress along the ship"),
    Value("hull_girder_stress", "σ_hg", STRESS, "Stress from the bending moment"),
    Value("temperature", "T", Quantity.TEMPERATURE, "Change from the stress-free state"),
    Value("peak_thermal_stress", "σ_Tmax", STRESS, "Greatest thermal stress in the element"),
    Value("station", "x", Quantity.LENGTH, "Middle of the element's worst place in the holds"),
    Value("girth_stress", "σ_s", STRESS, "Stress along the girth, from the lengthwise solution"),
    Value("shear_stress", "τ", STRESS, "Thermal and hull-girder shear, their magnitudes added"),
    Value("longitudinal_stress", "σ_x", STRESS, "Stress along the ship", working=True),
    Value("equivalent_stress", "σ_e", STRESS, "Von Mises stress of the means", working=True),
    Value(
        "unevenness",
        "Δσ",
        STRESS,
        "Mean von Mises stress of the lengthwise solution, less that of the means",
        working=True,
    ),
    Value(
        "imbalance",
        "ε_eq",
        Quantity.NUMBER,
        "Greatest resultant left on any section, as a share of the forces on one",
        working=True,
    ),
    Value("yield_stress", "σ_Y", STRESS, "Yield stress", working=True),
)

CRITERION = Criterion(
    id="thermal-stress",
    title="Thermal stress",
    version=1,
    source="Lyman and Meriam, Temperature Distribution and Thermal Stresses, SSC-152, 1964",
    description=DESCRIPTION,
    validity=(
        "Linear elastic. The section method holds more than about a breadth from the ship's ends, "
        "from bulkheads and from changes of temperature along the ship. The lengthwise solution "
        "holds where the hull is prismatic."
    ),
    settings=ThermalSettings,
    checks=(YIELD, YIELD_LENGTHWISE),
    values=VALUES,
    assumptions=(
        "The temperature is the same through the thickness of the plating, and local bending from "
        "it is left out.",
        "Where holds are described, transverse bulkheads are flat plates at the mean temperature "
        "of their two sides. Web frames are plate in a double hull; elsewhere they hold the "
        "section's shape without restraining its girth. These idealisations are ours. Bulkheads "
        "and frames are not themselves assessed, and no other check sees the lengthwise stresses.",
    ),
    needs="a load case with a temperature",
    on_plates=check_plates,
    on_longitudinals=check_longitudinals,
    on_section=check_holds,
    figures=figures,
)
