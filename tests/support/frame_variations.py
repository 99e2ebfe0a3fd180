"""The same frame or system of forces, turned or put in symbols."""

from fractions import Fraction

from tests.support.solving import expression

_DEGREES = {"right": 0, "up": 90, "left": 180, "down": 270}


def turned(frame, degrees):
    """About the origin, counter-clockwise. A slider holds x, so it can only be given a half turn."""
    cos, sin = (f"{name}({degrees}*pi/180)" for name in ("cos", "sin"))

    def point(x, y):
        return [f"({x})*{cos} - ({y})*{sin}", f"({x})*{sin} + ({y})*{cos}"]

    def direction(given):
        if given in ("normal", "cw", "ccw"):
            return given
        return point(*given) if isinstance(given, list) else _DEGREES.get(given, given) + degrees

    def support(given):
        if given["type"] in ("roller", "spring"):
            return {"at": given["at"], "type": "roller", "surface": given.get("surface", 0) + degrees}
        return given | ({"direction": direction(given["direction"])} if "direction" in given else {})

    return frame | {
        "joints": {name: point(*at) for name, at in frame["joints"].items()},
        "supports": [support(each) for each in frame["supports"]],
        "loads": [load | {"direction": direction(load["direction"])} for load in frame["loads"]],
    }


def frame_in_symbols(frame, *, free_loads=False, free_height=False):
    """Gives the frame and its symbols' values. With `free_height`, its slopes are symbolic too."""
    values = {"L": Fraction(2), "h": Fraction(4), "P": Fraction(5), "w": Fraction(1, 2)}

    def scaled(number, symbol):
        return f"({Fraction(str(number)) / values[symbol]})*{symbol}"

    def load(index, given):
        result = dict(given)
        for key, unit in (("force", "P"), ("couple", "P"), ("distributed", "w")):
            if key in given:
                symbol = f"{unit}{index}" if free_loads else unit
                values[symbol] = values[unit]
                if isinstance(given[key], list):
                    result[key] = [scaled(each, symbol) for each in given[key]]
                else:
                    result[key] = scaled(given[key], symbol) + ("*L/2" if key == "couple" else "")
        distances = [key for key in ("at", "from", "to") if key in given and "member" in given]
        return result | {key: scaled(given[key], "L") for key in distances}

    up = "h" if free_height else "L"
    joints = {name: [scaled(x, "L"), scaled(y, up)] for name, (x, y) in frame["joints"].items()}
    loads = [load(index, each) for index, each in enumerate(frame["loads"], 1)]
    return frame | {"joints": joints, "loads": loads}, values


def forces_in_symbols(system, *, free_angles=False):
    """Each known force has a symbol of its own, so that the quadrant is left open."""
    values, entries = {}, []
    for index, given in enumerate(system["forces"], 1):
        entry = dict(given)
        for key in ("force", "couple", "x", "y"):
            if given.get(key, "unknown") != "unknown":
                values[f"P{index}"] = 2
                entry[key] = f"({expression(given[key]) / 2})*P{index}"
        if free_angles and isinstance(given.get("direction"), int):
            values[f"a{index}"] = given["direction"] % 360
            entry["direction"] = f"a{index} deg"
        entries.append(entry)
    return system | {"forces": entries}, values
