"""Writes test/fixtures/box-responses.json: the motions of floating boxes by a three-dimensional panel method.

Linear potential flow in deep water, at rest, with time as exp(-iwt). It shares nothing with the closed form that it
tests. Needs NumPy and SciPy. Run it from the root of the repository, then `npm run format`.
"""

import json

import numpy as np
from scipy import special

G = 9.81
PERIODS_S = np.round(np.geomspace(3, 30, 48), 2)
# Length, breadth, draught, and for each loading the centre of gravity above the keel, in metres.
BOXES = [(91.5, 27.4, 1.6, [3.5, 12]), (76, 22, 3, [3.5, 8]), (40, 12, 2, [2, 4.5]), (120, 20, 6, [5.5, 7.5]),
         (50, 20, 2.5, [3, 11]), (70, 60, 5, [12, 28])]
VISCOUS_ROLL_DAMPING = 0.04
MIRRORS = [np.array([x, y, 1]) for x in (1, -1) for y in (1, -1)]
# Whether each of surge, sway, heave, roll and pitch is even or odd in x and in y.
PARITIES = [(-1, 1), (1, -1), (1, 1), (1, -1), (-1, 1)]
TABLE_X = np.geomspace(1e-5, 400, 20000)
STRUVE = [np.pi / 2 * (special.struve(n, TABLE_X) + special.yv(n, TABLE_X)) for n in (0, 1)]


def quarter_panels(length: float, breadth: float, draught: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Centres, half sizes and normals into the water."""
    size = np.sqrt(length * breadth / 4 / 150)
    edges = [half * np.sin(np.linspace(0, 1.2, round(half / size) + 1)) / np.sin(1.2) for half in (length / 2, breadth / 2)]
    edges.append(np.linspace(-draught, 0, 4))
    panels = []
    for axis, place, sign in ((0, length / 2, 1), (1, breadth / 2, 1), (2, -draught, -1)):
        spans = [[(place, place)] if i == axis else list(zip(e, e[1:])) for i, e in enumerate(edges)]
        for corner in (np.array([x, y, z]) for x in spans[0] for y in spans[1] for z in spans[2]):
            panels.append((corner.mean(1), np.diff(corner)[:, 0] / 2, sign * np.eye(3)[axis]))
    return tuple(np.array(part) for part in zip(*panels))


def rankine(points: np.ndarray, centres: np.ndarray, halves: np.ndarray, normals: np.ndarray) -> np.ndarray:
    """The integrals of 1/r and of its normal derivative over each rectangle."""
    order = (np.abs(normals).argmax(1)[:, None] + np.array([1, 2, 0])) % 3
    offset = np.take_along_axis(points[:, None] - centres, order[None], 2)
    half = np.take_along_axis(halves, order, 1)
    z = offset[..., 2] * normals.sum(1)
    single, double = 0, 0
    for a, b in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        x, y = a * half[:, 0] - offset[..., 0], b * half[:, 1] - offset[..., 1]
        angle = np.sign(z) * np.arctan2(x * y, np.abs(z) * np.sqrt(x * x + y * y + z * z))
        logs = x * np.arcsinh(y / (np.hypot(x, z) + 1e-12)) + y * np.arcsinh(x / (np.hypot(y, z) + 1e-12))
        single, double = single + a * b * (logs - z * angle), double + a * b * angle
    return np.array([single, double])


def wave_part(k: float, points: np.ndarray, centres: np.ndarray, normals: np.ndarray) -> np.ndarray:
    """The free surface's part of the Green function, and its normal derivative less the singular 2k/r."""
    across = centres[None, :, :2] - points[:, None, :2]
    far = np.maximum(np.hypot(across[..., 0], across[..., 1]), 1e-3 / k)
    x, y = k * far, -k * (points[:, None, 2] + centres[:, 2])
    end = np.arcsinh(y / x)
    integral, slope = 0, 0
    for node, weight in zip(*np.polynomial.legendre.leggauss(10)):
        u = end * (node + 1) / 2
        term = weight * end / 2 * np.exp(x * np.sinh(u) - y)
        integral, slope = integral + term, slope + term * np.sinh(u)
    h0, h1 = (np.interp(x, TABLE_X, table) for table in STRUVE)
    value = np.exp(-y) * (1j * np.pi * special.j0(x) - h0) - integral
    by_x = np.exp(-y) * (h1 - 1 - 1j * np.pi * special.j1(x)) - slope + y / (x * np.hypot(x, y))
    radial = (across * normals[:, :2]).sum(2) / far
    return 2 * k * np.array([value, k * (by_x * radial + value * normals[:, 2])])


def hydrodynamics(length: float, breadth: float, draught: float) -> list[tuple[np.ndarray, np.ndarray]]:
    """At each period, complex added mass and the forces of a head and a beam wave, over the water's density."""
    centres, halves, normals = quarter_panels(length, breadth, draught)
    areas = 4 * np.prod(halves + np.abs(normals), 1)
    # The potential vanishes inside the hull. Asking for that removes the irregular frequencies.
    inside = [[x * length / 2, y * breadth / 2, -0.1 * draught] for x in (0.11, 0.37, 0.58, 0.8) for y in (0.17, 0.44, 0.73)]
    points = np.vstack([centres, inside])
    direct = [rankine(points, centres * m, halves, normals * m) for m in MIRRORS]
    image = [rankine(points * [1, 1, -1], centres * m, halves, normals * m) for m in MIRRORS]
    modes = np.column_stack([normals, np.cross(centres, normals)[:, :2]])
    results = []
    for period in PERIODS_S:
        w = 2 * np.pi / period
        k = w * w / G
        kernels = [d + i + wave_part(k, points, centres * m, normals * m) * areas for m, d, i in zip(MIRRORS, direct, image)]
        for kernel, i in zip(kernels, image):
            kernel[1] += 2 * k * i[0] * normals[:, 2]
        added, forces = np.zeros((5, 5), complex), np.zeros((5, 2), complex)
        for mode, (px, py) in enumerate(PARITIES):
            signs = [(px if m[0] < 0 else 1) * (py if m[1] < 0 else 1) for m in MIRRORS]
            single, double = sum(sign * kernel for sign, kernel in zip(signs, kernels))
            potential = np.linalg.lstsq(double - 2 * np.pi * np.eye(*double.shape), single @ modes[:, mode], rcond=None)[0]
            added[:, mode] = [-4 * (potential * areas) @ modes[:, j] * (PARITIES[j] == (px, py)) for j in range(5)]
            for axis in (0, 1):
                for sign, m in zip(signs, MIRRORS):
                    wave = G * np.exp(k * (centres[:, 2] + 1j * (centres * m)[:, axis]))
                    flux = k * (normals[:, 2] + 1j * (normals * m)[:, axis])
                    forces[mode, axis] -= sign * (wave * (modes[:, mode] - potential * flux)) @ areas
        results.append((added, forces))
    return results


def rows_of(motions: np.ndarray, shift: int, angle: int) -> list[list[float]]:
    """Period, heave, angle in degrees, shift, and their three phases. The origin is in the waterline."""
    picked = motions[:, [2, angle, shift]]
    figures = np.column_stack([PERIODS_S, np.abs(picked) * [1, 180 / np.pi, 1], np.angle(picked, deg=True)])
    return [[float(f"{value:.4g}") for value in row] for row in figures]


def loaded(length: float, breadth: float, draught: float, kg: float, flow: list) -> dict:
    volume, zg, radius = length * breadth * draught, kg - draught, max(0.35 * breadth, 0.75 * kg)
    gm, gml = (draught / 2 + side**2 / (12 * draught) - kg for side in (breadth, length))
    mass = volume * np.diag([1, 1, 1, radius**2 + zg**2, (0.29 * length) ** 2 + zg**2])
    mass[1, 3] = mass[3, 1] = -volume * zg
    mass[0, 4] = mass[4, 0] = volume * zg
    stiffness = G * np.diag([0, 0, length * breadth, volume * gm, volume * gml])
    ws = 2 * np.pi / PERIODS_S
    inertia = np.array([m[3, 3] - m[1, 3] ** 2 / m[1, 1] for m in (mass + added.real for added, _ in flow)])
    natural = np.interp(0, (ws**2 * inertia - stiffness[3, 3])[::-1], ws[::-1])
    damping = np.diag([0, 0, 0, 2 * VISCOUS_ROLL_DAMPING * stiffness[3, 3] / natural, 0])
    motions = np.array([np.linalg.solve(stiffness - w * w * (mass + a) - 1j * w * damping, f) for w, (a, f) in zip(ws, flow)])
    return {"lengthM": length, "breadthM": breadth, "draughtM": draught, "gmM": round(gm, 2), "rollRadiusM": round(radius, 2),
            "rollPeriodS": round(2 * np.pi / natural, 2), "head": rows_of(motions[..., 0], 0, 4), "beam": rows_of(motions[..., 1], 1, 3)}


if __name__ == "__main__":
    cases = []
    for *hull, kgs in BOXES:
        flow = hydrodynamics(*hull)
        cases += [loaded(*hull, kg, flow) for kg in kgs]
    with open("test/fixtures/box-responses.json", "w", encoding="utf-8") as file:
        file.write("[\n" + ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases) + "\n]\n")
