import random
from fractions import Fraction
from functools import reduce

import pytest

from tests.support.solving import exact
from tutor.algebra.exact import Exact
from tutor.algebra.order import ContradictionError, Order, UndecidedError


def knowing(*facts):
    return reduce(Order.given, map(exact, facts), Order())


CHAIN = ("b - a", "L - b")


@pytest.mark.parametrize(
    ("facts", "value", "sign"),
    [
        ((), "-2/3", -1),
        ((), "a - a", 0),
        ((), "pi - 22/7", -1),
        ((), "P*L + w", 1),
        ((), "(sqrt(2) - 2)*L", -1),
        ((), "sqrt(a**2 + b**2) - a", 1),
        ((), "a - b", None),
        ((), "a - 1000000*b", None),
        ((), "a - 1", None),
        ((), "P*cos(t)", None),
        (CHAIN, "a - L", -1),
        (CHAIN, "L**2 - a*b", 1),
        (CHAIN, "P*(a - b)/(L - a)", -1),
        (CHAIN, "L - a - b", None),
        (("4 - a",), "a - 5", -1),
        (("4 - a",), "a - 3", None),
        (("w*L - P",), "2*w*L**2 - P*L", 1),
        (("w*L - P",), "w*L - 2*P", None),
    ],
)
def test_sign(facts, value, sign):
    assert knowing(*facts).sign(exact(value)) == sign


@pytest.mark.parametrize("facts", [(*CHAIN, "a - L"), ("a - 3", "2 - a"), ("-a",), ("w*L - P", "P - w*L")])
def test_contradictions_are_refused(facts):
    with pytest.raises(ContradictionError):
        knowing(*facts)


def test_an_open_sign_is_left_alone_or_raises():
    assert Order().magnitude(exact("a - b")) == (1, exact("a - b"))
    assert knowing("b - a").magnitude(exact("a - b")) == (-1, exact("b - a"))
    with pytest.raises(UndecidedError):
        Order().known_sign(exact("a - b"))


def test_the_sample_satisfies_every_fact():
    facts = (*CHAIN, "a - 3", "P - 5*w*L")
    order = knowing(*facts)
    assert all(order.size(exact(fact)) > 0 for fact in facts)


def test_trials_keep_to_the_facts():
    assert Order().takes_both_signs(exact("b - a"), exact("P"))
    assert not knowing(*CHAIN).takes_both_signs(exact("L - a"))
    assert not knowing("w*L - P").takes_both_signs(exact("w*L - P"))
    assert not Order().takes_both_signs(exact("b - a"), exact("1/(a - b)"))


def test_a_sign_that_trials_refute_is_never_factored(monkeypatch):
    monkeypatch.setattr(Exact, "factors", lambda _: pytest.fail("a proof was looked for"))
    assert Order().sign(exact("P*a**2 - w*b**3")) is None


def test_a_claimed_sign_holds_wherever_the_facts_do():
    chance, order, claims = random.Random(1), knowing(*CHAIN), 0
    for _ in range(100):
        terms = [(chance.randint(-3, 3), chance.randrange(3), chance.randrange(3)) for _ in range(3)]
        sign = order.sign(exact(" + ".join(f"{k}*{'abL'[i]}*{'abL'[j]}" for k, i, j in terms)))
        claims += bool(sign)
        for _ in range(30 if sign else 0):
            point = sorted(Fraction(number) ** 3 for number in chance.sample(range(1, 50), 3))
            assert sum(k * point[i] * point[j] for k, i, j in terms) * sign >= 0
    assert claims > 30
