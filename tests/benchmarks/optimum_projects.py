"""The projects of optimum_bench.py. Each has seven synthetic motions a level, and limits that the caller scales."""
import math
from typing import Any

Json = dict[str, Any]


def spectrum(name: str, scale: float, seed: int) -> Json:
    return {"name": name, "type": "code", "code": "bsl", "level": "very_rare", "ground": 2, "scale": scale,
            "motions": 7, "seed": seed, "duration": 30}


def taper(story: int, count: int) -> float:
    """Stiffness and strength fall with height, unevenly, as those of a real frame do."""
    return (1 - 0.7 * (story / count) ** 1.6) * (1 + 0.08 * math.sin(2.4 * story + 4))


def project(building: Json, goal: Json, hazards: list[Json]) -> Json:
    return {"format": "dashpot", "version": 2, "building": building, "hazards": hazards,
            "goal": {"method": "records", **goal}}


def drift_goal(statistic: str) -> Json:
    return {"statistic": statistic, "quantity": "drift_ratio", "limit": 0.01}


def concrete_frame() -> Json:
    stories = [{"mass": 5e5, "height": 3.6, "stiffness": 2.6e9 * taper(i, 12), "hysteresis": "takeda",
                "crack_force": 5e6 * taper(i, 12), "cracked_ratio": 0.22, "yield_force": 1.5e7 * taper(i, 12),
                "post_yield_ratio": 0.01} for i in range(12)]
    return {"stories": stories, "damping": {"type": "stiffness", "ratio": 0.03, "tangent": True}}


def takeda(statistic: str) -> Json:
    return project(concrete_frame(), drift_goal(statistic), [spectrum("Design", 1, 1)])


def two_levels() -> Json:
    levels = [{"name": "Frequent", "hazards": ["Frequent"], **drift_goal("mean")},
              {"name": "Rare", "hazards": ["Rare"], **drift_goal("max")}]
    return project(concrete_frame(), {"levels": levels, "property_factors": {"lower": 0.85, "upper": 1.2}},
                   [spectrum("Frequent", 0.4, 2), spectrum("Rare", 1, 1)])


def steel_law(stiffness: float) -> Json:
    return {"stiffness": stiffness, "yield_force": stiffness * 3.6 / 150, "post_yield_ratio": 0.1}


def steel_frame() -> Json:
    stories = [{"mass": 5e5, "height": 3.6, **steel_law(7e8 * taper(i, 12))} for i in range(12)]
    # OpenSees has no oil damper on a rigid brace, and is very slow with one that is nearly rigid.
    goal = {**drift_goal("mean"), "device": {"type": "oil", "stiffness_ratio": 12, "post_relief_ratio": 0.03}}
    return project({"stories": stories, "damping": {"type": "stiffness", "ratio": 0.02}}, goal,
                   [spectrum("Design", 1, 1)])


def tower(statistic: str) -> Json:
    stories = [{"mass": 5.5e5, "height": 3.6, "bending_stiffness": 3e13 * taper(i, 40),
                **steel_law(1.6e9 * taper(i, 40))} for i in range(40)]
    return project({"stories": stories, "damping": {"type": "stiffness", "ratio": 0.02}}, drift_goal(statistic),
                   [spectrum("Design", 1, 1)])


def plan(statistic: str) -> Json:
    lines = [("A", "x", 0, 5.5e8), ("B", "x", 18, 3.8e8), ("1", "y", 0, 3.9e8), ("2", "y", 30, 5.4e8)]
    stories = [{"mass": 4.5e5, "height": 3.6, "inertia": 4.6e7, "center": [15, 9],
                "lines": {name: steel_law(stiffness * taper(i, 20)) for name, _, _, stiffness in lines}}
               for i in range(20)]
    building = {"lines": [{"name": name, "direction": along, "position": at} for name, along, at, _ in lines],
                "stories": stories, "damping": {"type": "stiffness", "ratio": 0.02}}
    return project(building, drift_goal(statistic), [spectrum("Design", 1, 1)])
