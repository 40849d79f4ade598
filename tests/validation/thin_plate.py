"""Kirchhoff's plate with any mix of free, hinged and clamped edges, as a reference for tests.

It shares no code with the criteria. The breadth and the rigidity are 1, and in-plane loads are
compressions over π² D/b².
"""

import numpy as np
from numpy.polynomial import Legendre
from numpy.polynomial.legendre import leggauss
from scipy.linalg import eigh

FREE, HINGED, CLAMPED = 0, 1, 2


class Side:
    def __init__(self, length, start, end, terms):
        x = Legendre.identity(domain=(0, length)) / length
        self.length = length
        self.shapes = [
            x**start * (1 - x) ** end * Legendre.basis(n, domain=(0, length)) for n in range(terms)
        ]
        points, weights = leggauss(terms + 5)
        self.weights = weights * length / 2
        self.sampled = [self.at((points + 1) / 2, order) for order in range(3)]

    def at(self, share, order):
        return np.array([shape.deriv(order)(share * self.length) for shape in self.shapes])

    def product(self, first, second):
        return self.sampled[first] * self.weights @ self.sampled[second].T


class ThinPlate:
    def __init__(self, length, held, far_edge=None, nu=0.3, terms=(20, 12)):
        self.x = Side(length, held, held, terms[0])
        self.y = Side(1.0, held, held if far_edge is None else far_edge, terms[1])
        self.nu = nu
        mixed = self.integral(2, 0, 0, 2)
        self.stiffness = self.integral(2, 2, 0, 0) + self.integral(0, 0, 2, 2)
        self.stiffness += nu * (mixed + mixed.T) + 2 * (1 - nu) * self.integral(1, 1, 1, 1)

    def integral(self, x1, x2, y1, y2):
        return np.kron(self.x.product(x1, x2), self.y.product(y1, y2))

    def softening(self, kx, ky, ks):
        shear = self.integral(1, 0, 0, 1)
        direct = kx * self.integral(1, 1, 0, 0) + ky * self.integral(0, 0, 1, 1)
        return np.pi**2 * (direct + ks * (shear + shear.T))

    def usage(self, kx=0.0, ky=0.0, ks=0.0):
        """The loads over those that buckle the plate."""
        return eigh(self.softening(kx, ky, ks), self.stiffness, eigvals_only=True)[-1]

    def deflection(self, kx, ky):
        load = np.kron(*(side.sampled[0] @ side.weights for side in (self.x, self.y)))
        w = np.linalg.solve(self.stiffness - self.softening(kx, ky, 0), load)
        return w.reshape(len(self.x.shapes), -1)

    def twist(self, x, y, kx=0.0, ky=0.0):
        """Mxy over q b², on the grid of `moments`."""
        return (1 - self.nu) * self.x.at(x, 1).T @ self.deflection(kx, ky) @ self.y.at(y, 1)

    def moments(self, x, y, kx=0.0, ky=0.0):
        """Mx and My over q b², on the grid of shares x of the length and y of the breadth."""
        w = self.deflection(kx, ky)
        wxx = self.x.at(x, 2).T @ w @ self.y.at(y, 0)
        wyy = self.x.at(x, 0).T @ w @ self.y.at(y, 2)
        return wxx + self.nu * wyy, wyy + self.nu * wxx
