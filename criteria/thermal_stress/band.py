"""The girder's equations as one band, station after station, factorised by Cholesky's method.

Web frames and bulkheads tie each station together, so a general sparse solver fills in nearly as
much as the band does, and takes many times longer over it.
"""

from collections.abc import Sequence

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee
from threadpoolctl import threadpool_limits

from hullcheck.engine.plugin import Floats

from .strips import NoSolution

MOST_BYTES = 2e9
SPRING = 1e-7
"""Of the stiffness beside it. It holds the free girder by one end, so it leaves no resultant."""


def check_size(stations: int, unknowns: int, width: int) -> None:
    if (size := 8 * stations * unknowns * width) > MOST_BYTES:
        raise NoSolution(
            f"it would need {size / 1e9:.2f} GB, past the limit of {MOST_BYTES / 1e9:g}; describe "
            "fewer holds, steps or factors, or lower the setting refinement"
        )


class Band:
    """`K` joins each station to its neighbours.

    Each of `blocks` is a factor for every station, and a matrix to be added there that many times.
    """

    def __init__(
        self, K: sparse.csr_array, unknowns: int, blocks: Sequence[tuple[Floats, Floats]]
    ) -> None:
        stations = K.shape[0] // unknowns
        link = abs(K[:unknowns, unknowns : 2 * unknowns])
        order = reverse_cuthill_mckee(sparse.csr_array(link + link.T), symmetric_mode=True)
        self._order = (unknowns * np.arange(stations)[:, None] + order).ravel()
        lower = sparse.tril(K[self._order][:, self._order], format="coo")
        width = int((lower.row - lower.col).max()) + 1
        check_size(stations, unknowns, width)
        band = np.zeros((max(width, unknowns), K.shape[0]), order="F")
        band[lower.row - lower.col, lower.col] = lower.data
        del lower
        row, column = np.tril_indices(unknowns)
        for factors, block in blocks:
            banded = np.zeros((len(band), unknowns), order="F")
            banded[row - column, column] = block[order[row], order[column]]
            for at in np.flatnonzero(factors):
                band[:, at * unknowns : (at + 1) * unknowns] += factors[at] * banded
        diagonal = band[0]
        diagonal[diagonal == 0] = 1.0  # the rotation of a fold that no frame reaches
        diagonal[-unknowns:] *= 1 + SPRING
        # The band is factorised in small blocks, over which threads mostly wait for each other.
        with threadpool_limits(1):
            self._factor, failed = linalg.lapack.dpbtrf(band, lower=True, overwrite_ab=True)
        if failed:
            raise NoSolution("part of the plating is held by nothing; check its joints")

    def solve(self, load: Floats) -> Floats:
        displacements = np.empty_like(load)
        displacements[self._order] = linalg.cho_solve_banded(
            (self._factor, True), load[self._order], check_finite=False
        )
        return displacements
