"""Shells that reach the sentences which the worked examples do not."""


def shell(shape, **keys):
    return {"kind": "shell", "shape": shape, **keys}


def dome(**keys):
    return shell("dome", **{"radius": "15 m", "angle": "60 deg", "load": "2 kPa"} | keys)


ASKED = {
    "shell-shallow-dome": dome(angle="40 deg", find=["hoop zero", "ring force"]),
    "shell-heavy-lantern": dome(angle="80 deg", oculus={"diameter": "3 m", "load": "90 kN"}),
    "shell-deep-dome": dome(angle="120 deg", snow="1 kPa"),
    "shell-greatest-forces": dome(
        angle="45 deg", find=["maximum hoop force", "greatest hoop tension", "forces at base", "reactions"]
    ),
    "shell-hemisphere-in-symbols": dome(radius="R", angle="90 deg", load="w"),
}
