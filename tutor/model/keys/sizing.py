"""The keys of allowables, and of sizing by them."""

from ...files.forms import ByShape, Form, Key, Record, Value
from .values import STRESS_VALUE

STEP_KEY = Key(
    Value(), "what the symbol that is solved for is rounded to, on the safe side", is_of_material=True
)


def allowable_key(*names: str, value: Value = STRESS_VALUE) -> Key:
    """Of stresses. If there is just one, its value may stand alone."""
    keys = {name: Key(value, f"in {name}") for name in names}
    form: Form = Record("'allowable'", keys, example=f"{{{names[0]}: 100 MPa}}")
    if len(names) == 1:
        form = ByShape(value, keyed=form)
    return Key(form, f"the allowable stress in {', '.join(names)}", is_of_material=True)
