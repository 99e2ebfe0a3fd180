"""What books call the loads, widths and areas of a floor."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import product

from ...algebra.exact import ONE, ZERO, Exact, total
from ...practice.judging.variables import Spelling, Variable, key_of
from ...practice.naming.meanings import Meaning, Trust, filled, spelt
from ...trace.formula import Name, name_for
from ...trace.roles import GREATEST_MOMENT, GREATEST_SHEAR, LOAD_RESULTANT, REACTION, Role
from . import roles, unworked
from .cases import GOVERNING_MARK
from .layout import Carrier, Seat
from .loading import DEAD_LOADS
from .owners import Owners
from .routes import Burden

# While its own beam or column is in hand.
_PLAIN: Mapping[Role, str] = {
    roles.TRIBUTARY_WIDTH: "b,bt,bT,btrib,B,TW,tw,Wt,WT,width,tributary width,trib width,load width",
    roles.LINE_LOAD: "w,w0,wmax,udl,line load,peak load",
    roles.JOIST_LOAD: "w,wj,wjoist,line load,joist load",
    roles.POINT_LOAD: "P,F,point load",
    roles.WALL_LOAD: "W,P,F,total load",
    LOAD_RESULTANT: "F,W,P",
    REACTION: "R,reaction",
    roles.COLUMN_LOAD: "P,Pfloor,Pf,F,N,column load,floor load",
    roles.ROOF_LOAD: "Proof,Pr,P,roof load",
    roles.BASE_LOAD: "N,P,F,Pbase,Nbase,Ptotal,column load,base load,total load",
    roles.TRIBUTARY_AREA: "A,At,AT,Atrib,TA,area,tributary area,trib area",
    roles.WEIGHT_CARRIED: "G",
    roles.PRESSURE: "q,p,w,qtotal,pressure,floor pressure",
    roles.ROOF_PRESSURE: "qroof,qr,q,roof pressure",
    GREATEST_MOMENT: "Mmax",
    GREATEST_SHEAR: "Vmax",
}
_FACTORED = {
    roles.LINE_LOAD: "w",
    roles.COLUMN_LOAD: "PN",
    roles.BASE_LOAD: "NP",
    roles.PRESSURE: "qpw",
    REACTION: "R",
    GREATEST_MOMENT: "M",
    GREATEST_SHEAR: "V",
}
_FACTORED_MARKS = GOVERNING_MARK, "U", "Ed"
_OF_ROOFS = roles.ROOF_PRESSURE, roles.ROOF_LOAD
_OF_A_CARRIER = {
    roles.TRIBUTARY_WIDTH: ("b", "s"),
    roles.LINE_LOAD: ("w", "q"),
    roles.WALL_LOAD: ("W", "P"),
    GREATEST_MOMENT: ("M", "Mmax"),
    GREATEST_SHEAR: ("V", "Vmax"),
}
_OF_A_COLUMN = {
    roles.COLUMN_LOAD: ("P{}", "F{}", "N{}", "R{}", "load on column {}"),
    roles.BASE_LOAD: ("N{}", "P{}", "F{}", "R{}", "P{}base", "N{}base", "load on column {}"),
    roles.ROOF_LOAD: ("P{}roof", "Proof{}"),
    roles.TRIBUTARY_AREA: ("A{}", "AT{}", "At{}"),
}
_OF_A_REACTION = ("R{}", "{}y", "R{}y", "V{}", "reaction at {}")


def spellings(owners: Owners) -> Iterator[Spelling]:
    """A beam or column that is like another goes by its own letters too."""
    yield from _named_pressures(owners)
    for variable in owners.lesson.variables:
        yield key_of(variable.name), variable
        case = owners.case(variable)
        for key in _with_letters(owners, variable):
            yield key + case, variable
            if case:
                yield key, variable
    yield from _of_unworked(owners)


def _of_unworked(owners: Owners) -> Iterator[Spelling]:
    for carrier in owners.floor.framing.carriers:
        sources = {
            ("w{}",): partial(unworked.line_loads, owners, carrier),
            ("W{}", "F{}"): partial(unworked.whole_loads, owners, carrier),
            ("A{}", "AT{}"): partial(unworked.areas, owners, carrier),
            ("M{}", "Mmax{}"): partial(unworked.greatest, owners, carrier, "M"),
            ("V{}", "Vmax{}"): partial(unworked.greatest, owners, carrier, "V"),
        }
        for patterns, source in sources.items():
            yield from spelt(filled(patterns, _both_ways(carrier)), source, Trust.ALWAYS)


def _named_pressures(owners: Owners) -> Iterator[Spelling]:
    loading, role = owners.floor.loading, roles.NAMED_PRESSURE
    for load, pressure in (*loading.floor.items(), *loading.roof.items()):
        part = Variable(Name(role.letter, load, role.written_dimension, role=role), pressure)
        yield from ((letter + _subscript(load), part) for letter in ("qp" if load else ""))


def _with_letters(owners: Owners, variable: Variable) -> Iterator[str]:
    routes, role = owners.routes, variable.role
    if column := owners.column(variable):
        yield from filled(_OF_A_COLUMN.get(role, ()), routes.column_groups[column])
    model = owners.carrier(variable)
    for carrier in routes.groups.get(model, ()) if model else ():
        for letter in _OF_A_CARRIER.get(role, ()):
            yield from (letter + letters for letters in _both_ways(carrier))
        for joint in carrier.rests if role is REACTION else ():
            if routes.in_model(Seat(carrier, joint)).joint == variable.name.place[0]:
                yield from filled(_OF_A_REACTION, [joint])
                yield from (f"R{joint}{letters}" for letters in _both_ways(carrier))
    if role is roles.POINT_LOAD:
        yield from filled(("P{}", "F{}"), variable.name.place)


def _both_ways(carrier: Carrier) -> tuple[str, str]:
    return carrier.line.letters, carrier.line.end + carrier.line.start


def names_beside(owners: Owners, asked: Variable) -> Iterator[Spelling]:
    """A symbol of the problem's keeps its meaning."""
    problem = owners.floor
    symbols = {*problem.notation.symbols, *(given.symbol for given in problem.givens)}
    taken = {symbol.replace("_", "") for symbol in symbols}
    for key, meant in _in_hand(owners, asked):
        if key not in taken:
            yield key, Meaning(meant, Trust.ALWAYS)


def names_of_one(owners: Owners) -> Iterator[Spelling]:
    """A plain name needs no beam or column in hand, if only one result could have it."""
    meanings: dict[str, list[Variable]] = {}
    for variable in owners.lesson.variables:
        for key in filter(None, _PLAIN.get(variable.role, "").split(",")):
            meanings.setdefault(key, []).append(variable)
    return ((key, own[0]) for key, own in meanings.items() if len(own) == 1)


def own_reactions(owners: Owners, asked: Variable) -> dict[str, Variable]:
    """While a beam's reaction is asked for, R_A is not that of another beam at A."""
    reactions = (
        v for v in owners.beside(asked) if v.role is REACTION and owners.case(v) == owners.case(asked)
    )
    return {key: v for v in reactions for key in filled(_OF_A_REACTION[:-1], v.name.place)}


def _in_hand(owners: Owners, asked: Variable) -> Iterator[tuple[str, Variable | Exact]]:
    own = owners.beside(asked)
    for variable in own:
        yield from ((key, variable) for key in _PLAIN.get(variable.role, "").split(",") if key)
        if variable.role is REACTION:
            yield from ((key, variable) for key in filled(_OF_A_REACTION, variable.name.place))
        if case := owners.case(variable):
            marks = dict.fromkeys((case, *_FACTORED_MARKS, "d"))
            yield from (
                (letter + mark, variable) for letter in _FACTORED.get(variable.role, "") for mark in marks
            )
    if owners.case(asked) and not (owners.carrier(asked) or owners.column(asked)):
        yield from ((key, asked) for key in ("U", owners.case(asked)))
    for pressure in owners.lesson.with_role(roles.PRESSURE):
        if owners.case(pressure) in ("", owners.case(asked)) and pressure not in own:
            yield from ((key, pressure) for key in "qp")
    if carrier := owners.carrier(asked):
        yield from _of_carrier(owners, carrier, asked)
    yield from _by_kind_of_load(owners, asked)
    yield from _factored(owners, asked)


def _factored(owners: Owners, asked: Variable) -> Iterator[tuple[str, Variable]]:
    """Books write w_u for what each combination gives, and factor values that the walkthrough does not."""
    if not owners.floor.loading.combinations:
        return
    burdens = [*_burdens(owners, asked), (roles.PRESSURE, "qwp", ONE, ZERO)]
    for role, letters, area, weight in burdens:
        _, *factored = unworked.under_each_case(owners, role, role.letter, Burden(area, weight))
        yield from ((key, one) for one in factored for key in _with_marks(letters, one.name.subscript))
    if carrier := owners.carrier(asked):
        for letter in "MV":
            for one in unworked.greatest(owners, carrier, letter):
                if case := owners.case(one):
                    yield from ((key, one) for key in _with_marks(letter, case))


def _with_marks(letters: str, case: str) -> list[str]:
    return [letter + mark for letter in letters for mark in (case, *_FACTORED_MARKS)]


def _of_carrier(owners: Owners, carrier: Carrier, asked: Variable) -> Iterator[tuple[str, Variable | Exact]]:
    """Its length, the spans of the deck beside it, and greatest values that the walkthrough leaves out."""
    yield from ((key, carrier.line.length) for key in "Ll")
    spans = list(dict.fromkeys(share.panel.span for share in owners.floor.shares[carrier]))
    if asked.role is REACTION and not any(v.role is LOAD_RESULTANT for v in owners.beside(asked)):
        area, weight = owners.routes.own_burden(carrier)
        whole = owners.pressure(asked) * area + owners.on_weights(asked) * weight
        resultant = Variable(name_for(LOAD_RESULTANT), whole)
        yield from ((key, resultant) for key in ("FWP" if whole else ""))
    letters = ["s", "s1", "s2"]
    if asked.role in (roles.TRIBUTARY_WIDTH, roles.LINE_LOAD):
        letters += "L", "l", "L1", "L2"
    yield from ((key, span) for span in spans for key in letters)
    for letter in "MV":
        values = unworked.greatest(owners, carrier, letter)
        # The governing case may be any of the combinations.
        cases = (owners.case(asked),) if owners.case(asked) != GOVERNING_MARK else owners.combinations
        yield from (
            (key, one) for one in values if owners.case(one) in cases for key in (letter + "max", letter)
        )


def _by_kind_of_load(owners: Owners, asked: Variable) -> Iterator[tuple[str, Variable | Exact]]:
    """Many work the dead and live loads apart, so that P_D is not the load on column D."""
    loading = owners.floor.loading
    for load in filter(None, dict.fromkeys((*loading.floor, *loading.roof))):
        on_floor, on_roof = loading.floor.get(load, ZERO), (loading.roof or loading.floor).get(load, ZERO)
        on_one = [on_roof, on_floor] if asked.role in _OF_ROOFS else [on_floor, on_roof]
        # Each pressure, with the number of levels whose beams go with it.
        sums = [(pressure, 1) for pressure in on_one]
        if asked.role is roles.BASE_LOAD:
            below = loading.storeys - 1
            sums = [(on_roof + on_floor * below, loading.storeys), *sums, (on_floor * below, below)]
        for role, letters, area, weight in _burdens(owners, asked):
            weights = (weight, ZERO) if load in DEAD_LOADS else (ZERO,)
            values = (pressure * area + own * levels for pressure, levels in sums for own in weights)
            for value, letter in product(dict.fromkeys(filter(None, values)), letters):
                name = Name(letter, load, role.written_dimension, role=role)
                yield letter + _subscript(load), Variable(name, value)
        for pressure in dict.fromkeys(on_one):
            # Many write w for a pressure too.
            yield from ((key, pressure) for key in (load.replace("_", ""), "w" + _subscript(load)))


def _burdens(owners: Owners, asked: Variable) -> Iterator[tuple[Role, str, Exact, Exact]]:
    """Each kind of result that is in hand, with its letters, its area and its weight of beams."""
    routes = owners.routes
    if column := owners.column(asked):
        yield roles.BASE_LOAD, "PN", *routes.column_burden(column)
    if carrier := owners.carrier(asked):
        for width in dict.fromkeys(stretch.last.value for stretch in owners.floor.stretches[carrier]):
            yield roles.LINE_LOAD, "w", width, carrier.weight
        for joint in carrier.rests:
            yield REACTION, "R", *routes.burdens[Seat(carrier, joint)]
        for burden in routes.point_burdens(carrier).values():
            yield roles.POINT_LOAD, "P", *burden


def _subscript(load: str) -> str:
    """That of the live load is LL, since wL is a load times a length."""
    return "LL" if load == "L" else load.replace("_", "")


def data(owners: Owners) -> dict[str, Exact]:
    floor, loading = owners.floor, owners.floor.loading
    given = {"n": Exact.of(loading.storeys), "q": total(loading.floor.values())}
    for load, pressure in loading.floor.items():
        if load in ("D", "L"):
            given[f"{load}L"] = pressure
    given |= {f"qroof{load.replace('_', '')}": pressure for load, pressure in loading.roof.items()}
    spacings = {deck.spacing for deck in floor.decks if deck.spacing}
    weights = {beam.weight for beam in floor.framing.beams if beam.weight}
    given |= {
        letter: values.pop() for letter, values in (("s", spacings), ("g", weights)) if len(values) == 1
    }
    return {key: value for key, value in given.items() if key not in floor.notation.symbols}
