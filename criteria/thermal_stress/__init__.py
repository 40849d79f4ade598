"""Thermal stress in the hull girder, after Lyman and Meriam, SSC-152."""

from hullcheck.engine.plugin import Criterion, Quantity, Value

from .section_method import YIELD, check_longitudinals, check_plates
from .settings import ThermalSettings

STRESS = Quantity.STRESS

CRITERION = Criterion(
    id="thermal-stress",
    title="Thermal stress",
    version=1,
    source="Lyman and Meriam, Temperature Distribution and Thermal Stresses, SSC-152, 1964",
    description=(
        "A free girder takes up the plane of strain that best fits its free thermal expansion, "
        "and the rest is stress: σ = E (e0 + ky y + kz z - α T), where e0, ky and kz leave no "
        "force and no moment on the section. The check yield adds the hull-girder stress, in each "
        "plate field and longitudinal, at the point where the sum is greatest."
    ),
    validity="Linear elastic, and more than a breadth from the ship's ends.",
    settings=ThermalSettings,
    checks=(YIELD,),
    values=(
        Value("thermal_stress", "σ_T", STRESS, "Thermal stress along the ship"),
        Value("hull_girder_stress", "σ_hg", STRESS, "Stress from the bending moment"),
        Value("temperature", "T", Quantity.TEMPERATURE, "Change from the stress-free state"),
        Value("peak_thermal_stress", "σ_Tmax", STRESS, "Greatest thermal stress in the element"),
        Value("yield_stress", "σ_Y", STRESS, "Yield stress", working=True),
    ),
    assumptions=("The temperature is the same through the thickness of the plating.",),
    needs="a load case with a temperature",
    on_plates=check_plates,
    on_longitudinals=check_longitudinals,
)
