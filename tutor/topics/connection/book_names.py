"""What books call the quantities of a connection."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product

from ...algebra.exact import Exact
from ...algebra.units import FORCE, LENGTH, SECOND_MOMENT, STRESS
from ...practice.formulas.declaring import result
from ...practice.formulas.quantities import Meaning
from ...practice.judging.variables import Variable
from ...practice.sections.whole_names import NameTable
from ...trace.formula import Formula, Quantity
from ...trace.roles import Role
from . import roles
from .book import ConnectionBook
from .eccentric import Share
from .problem import Bolts, Welds

_OF_RESULTS = {
    roles.LOAD: "P,R,PR,FR,resultant,resultant load",
    roles.WELD_LENGTH: "L,l,Lw,lw,Ltotal,Ltot,ΣL,Σl,length,total length,weld length",
    roles.CENTROID["x"]: "xbar,X,xc,xG,xg,xcg,x0,Cx,centroid",
    roles.CENTROID["y"]: "ybar,Y,yc,yG,yg,ycg,y0,Cy,centroid",
    roles.TWISTING_MOMENT: "T,MC,Mc,MG,Mt,Mz,M0,moment,torque,twisting moment",
    roles.RADIUS: "rmax,rc,ρ,c,radius",
    roles.SHANK_AREA: "A,Ab,Abolt,Ar,Arivet,Ap,Apin,As,Av,area,bolt area,shank area",
    roles.NET_AREA: "An,Anet,At,Ae,Aeff,net area,net section",
    roles.THROAT: "t,te,tt,tw,aw,tthroat,throat,throat thickness,effective throat",
    roles.SHEAR_STRESS: "τ,τmax,τavg,τav,τave,τb,τbolt,τpin,τw,τweld,τR,fv,fs,σs,Ss,"
    "shear stress,shearing stress",
    roles.BEARING_STRESS: "σb,σbr,σbear,σbearing,σc,σcr,σp,fb,fp,fbr,fc,pb,Sb,"
    "bearing stress,crushing stress,bearing",
    roles.TENSILE_STRESS: "σt,σn,σnet,σten,σplate,ft,St,"
    "tensile stress,tearing stress,net stress,normal stress",
}
_POLAR_MOMENT = "J,Ip,Jc,JC,JG,Jo,Iz,polar moment,polar moment of inertia"
_OF_CAPACITIES = {"shear": "s,v,shear", "bearing": "b,c,p,br,bearing", "tension": "t,tension"}
_DIRECT, _TORSIONAL = "d,v,s,p,P,dir,direct", "m,t,T,M,tors,torsion"
# P_b may be a bolt's force or what it can bear, and F_y the whole component or only its torsional part.
LOOSE_NAMES = {letter + ending for letter in "FRVQPfqτ" for ending in "bcpstvhxy12"} - {"Px", "Py"}


def data_of(book: ConnectionBook) -> dict[str, Exact]:
    """The given values, by the letters that formulas have for them."""
    group = book.group
    given: dict[str, Exact | None] = {}
    if book.connection.lone_force:
        given["P"] = book.connection.lone_force.size
    if isinstance(group, Welds):
        given |= dict.fromkeys(("s", "w", "h", "z", "S", "leg"), group.leg)
        given |= {} if book.found(roles.WELD_LENGTH) else dict.fromkeys(("L", "l", "Lw"), group.length)
    else:
        given |= {"n": group.count, "nb": group.count, "ns": Exact.of(group.planes)}
        given |= dict.fromkeys(("d", "D", "db"), group.diameter) | dict.fromkeys(("t", "tp"), group.thickness)
        if cut := group.net_section:
            given |= dict.fromkeys(("b", "w", "B", "W"), cut.width) | {"nh": Exact.of(cut.holes)}
            given |= dict.fromkeys(("dh", "d0", "dhole"), cut.hole or group.diameter)
    return {letter: value for letter, value in given.items() if value}


def names_of(book: ConnectionBook) -> NameTable:
    def known(role: Role, names: str) -> NameTable:
        if found := book.found(role):
            yield names, lambda: [found]

    is_bolted = isinstance(book.group, Bolts)
    letters = "FRVQP" if is_bolted else "fqRv"
    thing = "force" if is_bolted else "force per length"
    of_one = "Fb,Fbolt,Pbolt,Pb,Vb,Vbolt,Rb,Frivet,Fpin,F,R,Q,V,force,force per bolt,bolt force"
    per_length = "f,q,fw,qw,fr,fR,qR,v,force per length,force per unit length,shear flow"
    yield from known(book.roles.equal, of_one if is_bolted else per_length)
    greatest = ",".join(letter + ending for letter in letters for ending in ("max", "R", "res"))
    yield from known(
        book.roles.greatest, f"{greatest},{of_one if is_bolted else per_length},resultant,maximum {thing}"
    )
    yield from known(
        book.roles.direct, f"{_with_endings(letters, _DIRECT)},direct shear,primary shear,direct {thing}"
    )
    yield from known(
        book.roles.torsional,
        f"{_with_endings(letters, _TORSIONAL)},torsional shear,secondary shear,torsional {thing}",
    )
    yield from known(book.roles.polar_moment, f"{_POLAR_MOMENT},Ju,Jw")
    for role, names in _OF_RESULTS.items():
        yield from known(role, names)
    yield from known(roles.BEARING_STRESS, "σ")
    yield from known(roles.TENSILE_STRESS, "σ")
    for axis, part in (("x", book.load.x), ("y", book.load.y)):
        yield f"P{axis}", partial(_load_component, book, axis, part.value)
        if book.found(roles.CENTROID[axis]):
            yield f"{axis}bar", partial(_centroid_from_edges, book, axis)
    yield from _areas(book)
    if book.elastic:
        yield from _of_elastic_method(book, letters)
    else:
        yield from _capacities(book)


def _load_component(book: ConnectionBook, axis: str, value: Exact) -> list[Meaning]:
    return [book.define(roles.LOAD_COMPONENT, Quantity(value, FORCE), axis=axis)]


def _centroid_from_edges(book: ConnectionBook, axis: str) -> list[Meaning]:
    """Tables of weld groups measure it from an outer line, wherever the origin is."""
    centroid = book.found(roles.CENTROID[axis])
    assert centroid
    stations = sorted((getattr(place, axis) for place in book.group.places), key=book.sheet.size)
    distances = (centroid.value - stations[0], stations[-1] - centroid.value)
    return [book.define(roles.FROM_EDGE[axis], Quantity(distance, LENGTH)) for distance in distances]


def _capacities(book: ConnectionBook) -> NameTable:
    """What the joint, or one of its bolts, may carry at each allowable stress."""
    if not isinstance(book.group, Bolts):
        return
    for check, stress in book.connection.allowable.items():
        names = _with_endings("PR", _OF_CAPACITIES[check])
        yield names, partial(_capacity, book, check, Quantity(stress, STRESS))


def _capacity(book: ConnectionBook, check: str, allowed: Quantity) -> list[Meaning]:
    role = roles.CAPACITY[check]
    if check == "tension":
        return [book.define(role, allowed * book.net_width() * book.t)]
    if check == "shear" and not book.found(roles.SHANK_AREA):
        return []
    area = book.shear_area if check == "shear" else book.bearing_area
    return _for_one_and_all(book, role, lambda: allowed * area())


def _with_endings(letters: str, endings: str) -> str:
    return ",".join(letter + ending for letter in letters for ending in endings.split(","))


def _defined(book: ConnectionBook, role: Role, *formulas: Callable[[], Formula]) -> list[Meaning]:
    return [book.define(role, formula()) for formula in formulas]


def _for_one_and_all(book: ConnectionBook, role: Role, of_one: Callable[[], Formula]) -> list[Meaning]:
    """An area may be that of one bolt, or of them all."""
    return _defined(book, role, of_one, lambda: book.amount * of_one())


def _areas(book: ConnectionBook) -> NameTable:
    group = book.group
    if isinstance(group, Welds):
        if book.found(roles.THROAT):
            areas = "A,Aw,At,Ae,As,Athroat,throat area,weld area,area"
            yield areas, partial(_defined, book, roles.SHEAR_AREA, lambda: book.stressed_area() * book.amount)
        return
    if force := book.force:
        per_plane = partial(_defined, book, roles.PLANE_FORCE, lambda: result(force) / group.planes)
        yield "V,Vs,Fs,Fv,Vplane,shear force,force per plane", per_plane
    if group.diameter:
        yield (
            "As,Av,A,Ashear,Atotal,Atot,shear area",
            partial(_for_one_and_all, book, roles.SHEAR_AREA, book.shear_area),
        )
        yield "r", lambda: [book.d.value / 2]
    if group.thickness:
        areas = "Ab,Abr,Abear,Abearing,Ac,Ap,A,bearing area,projected area"
        yield areas, partial(_for_one_and_all, book, roles.BEARING_AREA, book.bearing_area)
    if (cut := group.net_section) and (net_area := book.found(roles.NET_AREA)):
        yield "A", lambda: [net_area]
        yield "σg,σgross,gross stress", partial(_gross_stress, book, Quantity(cut.width, LENGTH))
        yield "bn,bnet,wn,wnet,net width", partial(_defined, book, roles.NET_WIDTH, book.net_width)
        yield (
            "Ag,Agross,gross area",
            partial(_defined, book, roles.GROSS_AREA, lambda: Quantity(cut.width, LENGTH) * book.t),
        )


def _gross_stress(book: ConnectionBook, width: Quantity) -> list[Meaning]:
    return [book.define(roles.GROSS_STRESS, book.P / (width * book.t))]


def _of_elastic_method(book: ConnectionBook, letters: str) -> NameTable:
    method = book.elastic
    assert method
    if book.load.size and book.load.size.value:
        arm = book.sheet.order.magnitude(method.M.value)[1] / book.load.size.value
        yield "e,eccentricity", partial(_defined, book, roles.ECCENTRICITY, lambda: Quantity(arm, LENGTH))
    for axis in "xy":
        yield f"I{axis},I{axis}{axis}", partial(_second_moment, book, axis)
    if J := book.found(book.roles.polar_moment):
        yield _POLAR_MOMENT, partial(_of_real_area, book, J)
    if critical := method.critical:
        alike = [share for share in method.shares if share.square == critical.square]
        yield from _at_places(book, alike, "", letters)
    for share in method.shares:
        yield from _at_places(book, [share], share.label, letters)
    # Some books number the two parts, and not the bolts.
    for number, role in (("1", book.roles.direct), ("2", book.roles.torsional)):
        if part := book.found(role):
            yield _with_endings(letters, number), partial(list, [part])
            if book.found(roles.SHEAR_STRESS):
                endings = f"{number},{_DIRECT if number == '1' else _TORSIONAL}"
                yield _with_endings("τ", endings), partial(_stress_of, book, part)
    for share in method.shares if book.found(roles.SHEAR_STRESS) else ():
        yield f"τ{share.label}", partial(_stress_at, book, share)
    if critical:
        yield from _level_and_upright(book, alike, letters)


def _level_and_upright(book: ConnectionBook, shares: list[Share], letters: str) -> NameTable:
    """H, f_v and τ_x say which way a component acts, but not of which part it is."""
    sharing = book.roles
    parts = (
        (sharing.component, "force", ""),
        (sharing.torsional_component, "torsional", "m,t"),
        (sharing.direct_component, "direct", "d"),
    )

    def components(role: Role, vector: str, axis: str) -> list[Variable]:
        return [book.at_place(role, share, getattr(share, vector), axis) for share in shares]

    def stresses(role: Role, vector: str, axis: str) -> list[Meaning]:
        return [stress for part in components(role, vector, axis) for stress in _stress_of(book, part)]

    for (axis, way), (role, vector, endings) in product((("x", "h"), ("y", "v")), parts):
        own = [ending + axis for ending in endings.split(",")]
        names = _with_endings(letters, f"{way},{way.upper()}")
        if isinstance(book.group, Bolts):
            names += f",{way.upper()}"
        yield names, partial(components, role, vector, axis)
        if book.found(roles.SHEAR_STRESS):
            yield (
                _with_endings("τ", ",".join(dict.fromkeys((axis, way, *own)))),
                partial(stresses, role, vector, axis),
            )


def _second_moment(book: ConnectionBook, axis: str) -> list[Meaning]:
    moment = book.second_moment(axis)
    return [moment, *_of_real_area(book, moment)]


def _of_real_area(book: ConnectionBook, moment: Variable) -> list[Meaning]:
    """Some books give the welds their throat, or the bolts their area."""
    size = book.found(roles.THROAT) or book.found(roles.SHANK_AREA)
    if not size:
        return []
    name = replace(moment.name, role=roles.MOMENT_OF_AREA, dimension=SECOND_MOMENT)
    formula = result(moment) * result(size)
    return [book.quantities.define(name, moment.value * size.value, lambda: [formula])]


def _stress_of(book: ConnectionBook, part: Variable) -> list[Meaning]:
    return [book.define(roles.PART_OF_STRESS, result(part) / book.stressed_area(), part.name.subscript)]


def _stress_at(book: ConnectionBook, share: Share) -> list[Meaning]:
    force = book.at_place(book.roles.at_a_place, share, share.force)
    stress = book.found(roles.SHEAR_STRESS)
    return [stress] if stress and force is book.force else _stress_of(book, force)


def _at_places(book: ConnectionBook, shares: list[Share], label: str, letters: str) -> NameTable:
    """With no `label`, they are the places at which the force is greatest."""

    def at(role: Role, vector: str, axis: str = "") -> list[Meaning]:
        return [book.at_place(role, share, getattr(share, vector), axis) for share in shares]

    def spelt(endings: str, axis: str) -> str:
        orders = (
            (ending + label + axis, ending + axis + label, label + ending + axis, axis + ending + label)
            for ending in endings.split(",")
        )
        return _with_endings(
            letters, ",".join(dict.fromkeys(spelling for order in orders for spelling in order))
        )

    sharing = book.roles
    for axis in "xy":
        yield spelt("", axis), partial(at, sharing.component, "force", axis)
        yield spelt("m,t,T,M", axis), partial(at, sharing.torsional_component, "torsional", axis)
        yield spelt("d,v,p", axis), partial(at, sharing.direct_component, "direct", axis)
        yield (
            f"r{axis}{label},r{label}{axis},d{axis}{label},Δ{axis}{label}",
            partial(at, roles.OFFSET, "offset", axis),
        )
    if label:
        yield spelt("", ""), partial(at, sharing.at_a_place, "force")
        yield spelt("m,t,T,M", ""), partial(at, sharing.torsional, "torsional")
        yield spelt("d,v,p", ""), partial(at, sharing.direct, "direct")
        yield f"r{label},d{label}", partial(at, roles.RADIUS, "offset")


def names_while_asked(book: ConnectionBook, asked: Variable) -> NameTable:
    """A plain F, A or σ is the one that the question is about."""
    sharing = book.roles
    if asked.role in (sharing.direct, sharing.torsional):
        letters = "FRV" if isinstance(book.group, Bolts) else "fq"
        yield ",".join(letters), lambda: [asked]
        component = sharing.direct_component if asked.role is sharing.direct else sharing.torsional_component
        for part in book.lesson.with_role(component):
            yield _with_endings(letters, part.name.axis), partial(list, [part])
        if asked.role is sharing.direct and book.load.is_along_an_axis:
            yield _with_endings(letters, ",".join(book.load.components)), lambda: [asked]
    if asked.role is roles.SHEAR_STRESS and isinstance(book.group, Bolts) and (force := book.force):
        yield "V", partial(_defined, book, roles.PLANE_FORCE, lambda: result(force) / book.bolts.planes)
    if asked.role in (roles.BEARING_STRESS, roles.TENSILE_STRESS):
        yield "σ", lambda: [asked]
    if asked.role is roles.BEARING_STRESS:
        yield "A,Ab", partial(_for_one_and_all, book, roles.BEARING_AREA, book.bearing_area)
    if asked.role in (roles.NET_AREA, roles.TENSILE_STRESS) and (net_area := book.found(roles.NET_AREA)):
        yield "A", lambda: [net_area]
