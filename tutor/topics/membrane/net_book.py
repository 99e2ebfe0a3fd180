"""The quantities of a net, each with its book formulas and their known mistakes."""

from collections.abc import Iterator
from functools import cached_property

from ...algebra.units import FORCE, LENGTH, STRESS
from ...practice.formulas.declaring import Rival, marked, result
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.loads import GivenLetters
from ...practice.naming.meanings import reversed_twin
from ...trace.formula import Formula, Quantity, number, sqrt
from . import mistakes, roles
from .book import Book, called, subscripted
from .problem import Cables, Net
from .roles import OF_SET

_OTHER = {"hanging": "arching", "arching": "hanging"}
_SUBSCRIPTS = {"hanging": "h 1 x hang hanging sag", "arching": "a 2 y arch arching hog"}


class NetBook(Book):
    """A set goes by its `word`, which is hanging or arching."""

    @property
    def net(self) -> Net:
        assert isinstance(self.lesson.problem, Net)
        return self.lesson.problem

    def _cables(self, word: str) -> Cables:
        return self.net.hanging if word == "hanging" else self.net.arching

    def _sizes(self, word: str) -> tuple[Formula, Formula, Formula]:
        cables = self._cables(word)
        spacing = marked(Quantity(cables.spacing, LENGTH), left_out=mistakes.SPACING_LEFT_OUT)
        return Quantity(cables.span, LENGTH), Quantity(cables.sag, LENGTH), spacing

    # The formulas.

    @cached_property
    def contact(self) -> Variable:
        (L, f, s), H = self._sizes(self.net.pulled), Quantity(self.net.pretension, FORCE)
        return self.entry(roles.CONTACT, 8 * H * f / (s * L**2), result(self.press(self.net.pulled)) / s)

    def press(self, word: str) -> Variable:
        L, f, s = self._sizes(word)
        if word == self.net.pulled:
            return self.entry(OF_SET[word].press, 8 * Quantity(self.net.pretension, FORCE) * f / L**2)
        return self.entry(OF_SET[word].press, result(self.contact) * s)

    @cached_property
    def other_pretension(self) -> Variable:
        word = _OTHER[self.net.pulled]
        L, f, s = self._sizes(word)
        same = mistakes.SAME_PRETENSION, Quantity(self.net.pretension, FORCE)
        formula = marked(result(self.contact) * s * L**2 / (8 * f), instead=[same])
        return self.entry(OF_SET[word].pretension, formula, result(self.press(word)) * L**2 / (8 * f))

    def _pretension(self, word: str) -> Formula:
        is_given = word == self.net.pulled
        return Quantity(self.net.pretension, FORCE) if is_given else result(self.other_pretension)

    @cached_property
    def ratio(self) -> Variable:
        (L_h, f_h, s_h), (L_a, f_a, s_a) = self._sizes("hanging"), self._sizes("arching")
        formula = (f_h / f_a) ** 2 * (s_a / s_h) * (L_a / L_h) ** 4
        return self.entry(
            roles.STIFFNESS_RATIO, marked(formula, instead=[(mistakes.SHARES_SWAPPED, 1 / formula)])
        )

    def stiffness(self, word: str) -> Variable:
        return self.entry(OF_SET[word].stiffness, Quantity(self._cables(word).stiffness))

    def share(self, word: str) -> Variable:
        q, k = Quantity(self.net.load, STRESS), result(self.ratio)
        shares = {"hanging": k * q / (number(1) + k), "arching": q / (number(1) + k)}
        rivals: list[Rival] = [
            (mistakes.EQUAL_SHARES, q / 2),
            (mistakes.WHOLE_LOAD, q),
            (mistakes.SHARES_SWAPPED, shares[_OTHER[word]]),
        ]
        return self.entry(OF_SET[word].share, marked(shares[word], instead=rivals))

    def _with_share(self, word: str, at_first: Formula, change: Formula) -> Formula:
        at_first = marked(at_first, left_out=mistakes.PRETENSION_LEFT_OUT)
        change = marked(change, wrong_sign=mistakes.WRONG_SET_TIGHTENED)
        return at_first + change if word == "hanging" else at_first - change

    def load(self, word: str) -> Variable:
        pressure = self._with_share(word, result(self.contact), result(self.share(word)))
        return self.entry(OF_SET[word].load, pressure * self._sizes(word)[2])

    def change(self, word: str) -> Variable:
        L, f, s = self._sizes(word)
        return self.entry(OF_SET[word].change, result(self.share(word)) * s * L**2 / (8 * f))

    def thrust(self, word: str) -> Variable:
        L, f, _ = self._sizes(word)
        by_change = self._with_share(word, self._pretension(word), result(self.change(word)))
        return self.entry(OF_SET[word].thrust, result(self.load(word)) * L**2 / (8 * f), by_change)

    def _thrust(self, word: str) -> Formula:
        return result(self.thrust(word)) if self.net.load else self._pretension(word)

    def lift(self, word: str) -> Variable:
        L, f, _ = self._sizes(word)
        return self.entry(OF_SET[word].lift, 4 * self._thrust(word) * f / L)

    def tension(self, word: str) -> Variable:
        (L, f, _), H = self._sizes(word), self._thrust(word)
        by_slope = marked(H * sqrt(number(1) + (4 * f / L) ** 2), instead=[(mistakes.THRUST_FOR_TENSION, H)])
        return self.entry(OF_SET[word].tension, by_slope)

    # The names.

    def spellings(self) -> Iterator[Spelling]:
        yield from called(subscripted("p q", "c 0 o p pre") + ",p,contact,contact pressure", self.contact)
        if self.net.load:
            yield from called("r,ρ,ratio,stiffness ratio", self.ratio)
        for word in OF_SET:
            yield from self._of_set(word)

    def _of_set(self, word: str) -> Iterator[Spelling]:
        own = _SUBSCRIPTS[word]
        at_first = " ".join(f"{subscript}0 0{subscript} {subscript}o" for subscript in own.split())
        greatest = " ".join(f"{subscript} {subscript}max max{subscript}" for subscript in own.split())
        yield from called(subscripted("w", at_first), self.press(word))
        yield from called(subscripted("T", greatest) + f",{word} tension", self.tension(word))
        yield from called(subscripted("V", own), self.lift(word))
        if self.net.load:
            yield from called(subscripted("q", own) + f",{word} share", self.share(word))
            yield from called(subscripted("k K", own), self.stiffness(word))
            yield from called(subscripted("w", own), self.load(word))
            yield from called(subscripted("H", own) + f",{word} thrust", self.thrust(word))
            yield from called(subscripted("ΔH dH", own), self.change(word))
            if word == "arching":
                yield from called(subscripted("ΔH dH", own), reversed_twin(self.change(word)))
        # Before the load is taken up, a student has no need of the 0.
        yield from called(subscripted("w", own), self.press(word))
        if word != self.net.pulled:
            names = subscripted("H T", at_first) + f",{word} pretension,pretension"
            yield from called(names, self.other_pretension)
            if not self.net.load:
                yield from called(subscripted("H", own), self.other_pretension)

    def alike(self) -> Iterator[tuple[str, list[Variable]]]:
        yield "V", [self.lift(word) for word in OF_SET]
        pretension, presses = [self.other_pretension], [self.press(word) for word in OF_SET]
        yield "T,Tmax,tension,greatest tension,maximum tension", [self.tension(word) for word in OF_SET]
        yield "H0," + subscripted("H", _SUBSCRIPTS[_OTHER[self.net.pulled]]), pretension
        if not self.net.load:
            yield from (("H,thrust", pretension), ("w,w0", presses))
            return
        yield "H,thrust", [*(self.thrust(word) for word in OF_SET), *pretension]
        yield "w", [*(self.load(word) for word in OF_SET), *presses]
        yield "share", [self.share(word) for word in OF_SET]

    def givens(self) -> Iterator[GivenLetters]:
        net = self.net
        own = _SUBSCRIPTS[net.pulled]
        names = subscripted("H T", " ".join(f"{subscript}0 0{subscript}" for subscript in own.split()))
        yield GivenLetters(
            [*names.split(","), *subscripted("H", own).split(","), "H", "H0", "T0"], [net.pretension], FORCE
        )
        if net.load:
            yield GivenLetters(("q", "p", "w"), [net.load], STRESS)
        for word in OF_SET:
            cables = self._cables(word)
            for letters, size in (("L l", cables.span), ("f d h", cables.sag), ("s b", cables.spacing)):
                yield GivenLetters(
                    [*subscripted(letters, _SUBSCRIPTS[word]).split(","), *letters.split()], [size]
                )
