"""The stresses of the lengthwise solution, as means over each element's breadth."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from hullcheck.engine.plugin import Floats, SectionStructure

from ..flat_plate import von_mises
from .folded_plate import Membrane
from .hull_model import GHOST, HullModel
from .strips import NoSolution
from .temperatures import Heating

BALANCE = 1e-3
"""A solution further out of equilibrium than this is refused."""

Means = dict[str, Floats]
"""By the name of a value, as slice x element. "demand" is the equivalent stress."""


def solve(
    model: HullModel, restrained: Membrane, inside: Floats | None = None
) -> tuple[Membrane, float]:
    strains, imbalance = model.girder.solve(restrained, inside)
    if not imbalance <= BALANCE:
        raise NoSolution(f"it is {imbalance:.2%} out of equilibrium; check the plating's joints")
    return strains, imbalance


def step_strains(model: HullModel, structure: SectionStructure) -> Membrane:
    """What the steps in thickness add to the section's strains under a unit bending moment."""
    girder, strips = model.girder, model.girder.strips
    start, end = structure.properties.strain_per_moment(strips.nodes)[strips.ends.T]
    missing = strips.effective * strips.modulus * (model.thickness - girder.thickness)
    none = np.zeros_like(missing)
    unbalanced = Membrane(
        missing * (end + start) / 2, none, none, missing * (end - start) / 2, none
    )
    return solve(model, unbalanced)[0]


@dataclass(frozen=True, eq=False)
class Solution:
    """The strains under one temperature, and those of `step_strains`."""

    model: HullModel
    structure: SectionStructure
    heating: Heating
    thermal: Membrane
    steps: Membrane

    def plates(self, moment: Floats, shear: Floats) -> Means:
        """Under the hull girder's moment, slice x 1, and its shear stress, slice x segment."""
        thermal, bending = self._at_samples
        sigma_T, sigma_hg = thermal[0], moment * bending[0]
        sigma_s, tau = thermal[1:] + moment * bending[1:]
        strip = self.heating.samples.strip
        # The shear flow stays, so thinner plating has more stress. Its sense is not known here.
        thinner = (self.model.thickness / self.model.girder.thickness).clip(1.0)[:, strip]
        tau = abs(tau) + thinner * shear[:, self.model.segment[strip]]
        points = {
            "demand": von_mises(sigma_hg + sigma_T, sigma_s, tau),
            "thermal_stress": sigma_T,
            "hull_girder_stress": sigma_hg,
            "girth_stress": sigma_s,
            "shear_stress": tau,
            "temperature": self.heating.at_samples,
        }
        return {name: values @ self._field_mean for name, values in points.items()}

    def longitudinals(self, moment: Floats) -> Means:
        stiffeners, T = self.structure.stiffeners, self.heating.at_feet
        strip, edge = self.model.foot_strip, 2 * self.model.foot_end - 1
        thermal, steps = (
            e.x[:, strip] + edge * e.x_rise[:, strip] for e in (self.thermal, self.steps)
        )
        bending = self.structure.properties.strain_per_moment(self.structure.feet.centroid) + steps
        E = stiffeners.modulus * (stiffeners.effective > 0)
        sigma_T = E * (thermal - stiffeners.expansion * T)
        sigma_hg = E * moment * bending
        return {
            "demand": abs(sigma_hg + sigma_T),
            "thermal_stress": sigma_T,
            "hull_girder_stress": sigma_hg,
            "girth_stress": np.zeros_like(T),
            "shear_stress": np.zeros_like(T),
            "temperature": T,
        }

    @cached_property
    def _at_samples(self) -> tuple[Floats, Floats]:
        """σx, σs and τ as 3 x slice x sample: from the temperature, and from a unit moment."""
        strips, heating = self.model.girder.strips, self.heating
        samples = heating.samples
        E, alpha = strips.modulus[samples.strip], strips.expansion[samples.strip]
        thermal = self._stresses(self.thermal, strips.expansion * heating.mean)
        # What the temperature does within a strip, kinks and all, is restrained along x alone.
        thermal[0] -= E * alpha * (heating.at_samples - heating.mean[:, samples.strip])
        bending = self._stresses(self.steps, 0.0)
        bending[0] += E * self.structure.properties.strain_per_moment(samples.points)
        counts = self.structure.plating.effective[self.model.segment[samples.strip]] > 0
        return thermal * counts, bending * counts

    def _stresses(self, strains: Membrane, free: Floats | float) -> Floats:
        strips, samples = self.model.girder.strips, self.heating.samples
        E, nu = strips.modulus, strips.poisson
        x, s = strains.x - free, strains.s - free
        C, G = strips.girth_modulus, E / (2 * (1 + nu))
        middle = np.stack(
            [C * (x + nu * s), C * (s + strips.effective * nu * x), G * strains.shear]
        )
        stresses: Floats = middle[..., samples.strip]
        stresses[0] += (E * strains.x_rise)[:, samples.strip] * samples.across
        return stresses

    @cached_property
    def _field_mean(self) -> sparse.csc_array:
        plating, samples = self.structure.plating, self.heating.samples
        segment = self.model.segment[samples.strip]
        (sample,) = np.nonzero(plating.field[segment] >= 0)
        field = plating.field[segment[sample]]
        width = (samples.width * np.where(plating.opening[segment], GHOST, 1.0))[sample]
        shape = (len(segment), len(self.structure.fields.places))
        return sparse.csc_array((width / np.bincount(field, width)[field], (sample, field)), shape)
