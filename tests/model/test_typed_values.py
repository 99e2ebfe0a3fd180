"""Values as people type them: each with its right value, or refused with the cause."""

import pytest

import tutor
from tests.support.solving import cantilever, exact, read_bytes
from tutor.errors import InputError
from tutor.model.read import read_problem

US, SI = {"force": "kip", "length": "ft"}, {"force": "kN", "length": "m"}


def load(units, **keys):
    return read_problem(cantilever(10**6, keys, units=units)).loads[0]


READ = {
    "force": lambda text, units: load(units, force=text, at=1).size,
    "at": lambda text, units: load(units, force=1, at=text).root,
    "couple": lambda text, units: load(units, couple=text, at=1, direction="cw").size,
    "distributed": lambda text, units: load(units, distributed=text).intensity,
    "EI": lambda text, units: read_problem(cantilever(1, EI=text, units=units)).rigidities[0].value,
    "E": lambda text, units: read_problem(cantilever(1, E=text, I=1, units=units)).rigidities[0].value,
    "I": lambda text, units: read_problem(cantilever(1, E=1, I=text, units=units)).rigidities[0].value,
    "direction": lambda text, units: load(units, force=1, at=1, direction=text).direction.y,
}
# Spellings are parted by bars.
FORMS = [
    ("force", US, "9", "9kip|9 k|9k|9 K|9 Kips|9 KIP"),
    ("force", US, "9", "9 kips.|9\xa0kip|9\u202fkip|+9 kip|９ kip|9. kip|9\u200b kip"),
    ("force", US, "3/2", "1500 lbs|1500 lbf|1500 LB|1500 lbs."),
    ("force", US, "3/2", "1 500 pounds|1.5e3 lb|1,5E3 lb|1,500.0 lb|1.500,0 lb"),
    ("force", US, "12.5005", "12,500.5 lb|12.500,5 lb|12 500,5 lb|12\u2009500.5 lb"),
    ("force", US, "1250", "1,250,000 lb|1.250.000 lb|1 250 000 lb"),
    ("force", SI, "3/2", "1,5 kN|1,5kN|1.5 KN|1.5 kn|1.5 Kn|1,50 kN"),
    ("force", SI, "3/2", "1 1/2 kN|1½ kN|1 ½ kN|1500 n|1500 newtons|1 1⁄2"),
    ("force", SI, "1/2", ".5|0,500|½|1/2 kN|5e-1|5×10⁻¹ kN"),
    ("force", SI, "200", "2×10^5 N|2 × 10⁵ N|2x10^5 N|2 X 10^5 N"),
    ("force", SI, "200", "2·10^5 N|2*10**5 N|2(10^5) N|0.2 MN|2e8 mN"),
    ("force", SI, "sqrt(2)", "√2 kN|√(2) kN"),
    ("force", SI, "P*b/(2*h)", "Pb/2h|Pb/(2h)|P·b/2h"),
    ("force", SI, "2*K", "2*K"),
    ("at", US, "7/2", "3'-6\"|3' 6\"|3'6\"|3' - 6\"|3’-6”"),
    ("at", US, "7/2", "3′–6″|3'-6''|3 ft 6 in|3 ft. 6 in.|3ft6in|3 FT 6 IN"),
    ("at", US, "7/2", "42 in.|42\"|42 inches|3½ feet|3 1/2 ft"),
    ("at", US, "7/2", "3-1/2 ft|3½'|3.5'|3,5 ft|4' - (6\")|4 ft - 6 in"),
    ("at", US, "85/24", "3'-6 1/2\"|3'-6½\"|3 ft 6 1/2 in|42-1/2\""),
    ("at", SI, "6", "6 M|6M|6 m.|6000 MM|600 CM|6 Metres|6 000 mm|6,0 m"),
    ("couple", US, "27", "27 kip-ft|27 k-ft|27 ft·kips|27 kip ft"),
    ("couple", US, "27", "27 ft-k|27 K-FT|27 kip–ft|27 kip.ft|27 kft"),
    ("couple", US, "27", "27 k·ft|27 k ft|27000 ft.-lb."),
    ("couple", US, "27", "27000 foot-pounds|324 kip-in.|27 kip - ft|27 kip×ft"),
    ("couple", SI, "3", "3 kNm|3 KNM|3 kN.m|3 kN m|3 KN-M|3 kN⋅m|3000 N.m|3000 Nm|3000 nm|3e6 N mm|3 m·kN"),
    ("couple", SI, "2*M", "2M|2 M"),
    ("couple", SI, "2*M2", "2M2|2 M2|(1 + 1)M₂"),
    ("distributed", US, "2", "2 klf|2000 plf|2000 PLF|2 k/ft"),
    ("distributed", US, "2", "2 K/FT|2 kips per foot|2000 lb./ft.|2 kip / ft"),
    ("distributed", SI, "2", "2 kN per m|2 KN/M|2 kN PER METRE|2 kN·m⁻¹|2 kN m^-1|2 N/mm|2000 n/m"),
    ("E", SI, "2e8", "200 GPa|200 gpa|2×10^5 MPa|2e5 N/mm2"),
    ("E", SI, "2e8", "2e5 N/mm²|200 KN/MM2|2e11 Pa|2×10¹¹ Pa|2e8 kN per sq m"),
    ("I", SI, "4e-6", "4e6 mm⁴|4e6 mm^4|4e6 mm4|4×10⁶ mm⁴|400 cm4|4(10^6) mm^4|4e-6 m4"),
    ("I", US, "1", "20736 in⁴|20736 in.^4|20736 in4|20736 in.⁴"),
    ("EI", SI, "5000", "5000 kN·m²|5000 kNm²|5000 kNm2|5000 kNm^2|5000 kN-m2|5 MN m^2|5000 KN.M^2"),
    ("direction", SI, "sqrt(2)/2", "45°|45 °|45º|45˚|45 deg.|45 Degrees|45|45,0°|π/4 RAD"),
    ("direction", SI, "-1", "Down|DOWNWARD|↓|−90°|–90"),
]  # fmt: skip


@pytest.mark.parametrize(
    ("key", "units", "value", "text"), [(*row[:3], text) for row in FORMS for text in row[3].split("|")]
)
def test_a_form_has_its_right_value(key, units, value, text):
    assert READ[key](text, units) == exact(value)


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        ("force", "1,500", "may be 1500 or 1.500"),
        ("force", "1,500 kN", "may be 1500 or 1.500"),
        ("force", "1,00,000 N", "not one number"),
        ("force", "1.2.3", "not one number"),
        ("force", "5 mn", "may be MN or mN"),
        ("force", "5 Mn", "may be MN or mN"),
        ("force", "2 tons", "several sizes"),
        ("force", "2t", "write it like 2 t"),
        ("force", "2 T", "write it like 2 t"),
        ("force", "9 kB", "not a known unit"),
        ("force", "9 kN sideways", "not a known unit"),
        ("at", "3 m down", "'direction'"),
        ("force", "2x3", "may mean times"),
        ("E", "200 mPa", "for megapascals"),
        ("I", "4×106 mm4", "lost its raised digit"),
        ("at", "3 fr", "not a known unit"),
        ("at", "1-1/2 m", "mixed number or a difference"),
        ("at", "3 ft-6 in", "may add inches"),
        ("at", "3'6", "operator is missing"),
        ("at", "3 m2", "is an area"),
        ("distributed", "2 kN/m2", "is a force per area"),
    ],
)
def test_a_doubtful_form_is_asked_about(key, text, cause):
    with pytest.raises(InputError, match=cause):
        READ[key](text, SI)


def test_a_point_among_decimal_commas_is_asked_about():
    problem = cantilever("2,5 m", {"force": "1.500 N", "at": 1})
    with pytest.raises(InputError, match="may be 1500 or a decimal"):
        read_problem(problem)
    assert read_problem(problem | {"length": "2.5 m"}).loads[0].size == exact("3/2")


@pytest.mark.parametrize(("typed", "is_told"), [("PL/2h", True), ("PL/(2h)", False), ("wL/2", False)])
def test_the_walkthrough_says_how_a_loose_divisor_was_read(typed, is_told):
    text = tutor.render(tutor.solve(tutor.load(cantilever("L", {"force": typed, "at": "L"}))))
    assert ("is read as" in text) == ("Here PL/2h is read as PL/(2h)." in text) == is_told


@pytest.mark.parametrize(
    ("typed", "proper"),
    [
        ("TYPE: Pinned", "type: pin"),
        ("type: Built In", "type: fixed"),
        ("type: built–in", "type: fixed"),
        ("type: clamped", "type: fixed"),
        ("UDL: 2", "distributed: 2"),
        ("Moment: 5", "couple: 5"),
        ("direction: Clockwise", "direction: cw"),
        ("direction: anti-clockwise", "direction: ccw"),
        ("Attached At: 3", "attached_at: 3"),
        ("attached-at: 3", "attached_at: 3"),
    ],
)
def test_other_words(typed, proper):
    text = """kind: beam
length: 6
supports: [{type: fixed, at: 0}, {type: pin, at: 6}]
loads: [{distributed: 2}, {couple: 5, at: 1, direction: cw}, {couple: 7, at: 2, direction: ccw}, {force: 1, at: 4, attached_at: 3}]
"""  # noqa: E501
    assert (
        tutor.solve(read_bytes(text.replace(proper, typed))).answers == tutor.solve(read_bytes(text)).answers
    )


@pytest.mark.parametrize("members", ["[AB, BC]", "[A-B, B–C]", "[a-b, bc]", "[A B, [B, C]]"])
def test_members_and_joints(members):
    problem = read_bytes(
        f"kind: frame\njoints: {{A: [0,0], B: [0,4 m], C: [3,4]}}\nmembers: {members}\nsupports: "
        f"{{at: a, type: fixed}}"
    )
    assert [member.name for member in problem.members] == ["A-B", "B-C"]


@pytest.mark.parametrize(
    ("answer", "at", "verdict"),
    [
        ("R_A = 10,0 kip", None, "correct"),
        ("R_A = 10,000 lb", None, "correct"),
        ("R_A = 10,000 kip", None, "correct"),
        ("R_A = 10,5 kip", None, "incorrect"),
        ("R_A = 1×10^4 lbs.", None, "correct"),
        ("R_A = 1x10^4 lbf", None, "correct"),
        ("M(3'-6\") = 30½ k-ft", None, "correct"),
        ("M(42 in.) = 30 1/2 ft·kips", None, "correct"),
        ("M(3½ feet) = 30,500.0 lb-ft", None, "correct"),
        ("V = 1", "3'-6\"", "correct"),
        ("V = 1", "3,5 ft", "correct"),
        ("V = 1", "2½", "incorrect"),
    ],
)
def test_students_type_the_same_forms(answer, at, verdict):
    assert tutor.check(tutor.solve(tutor.load("two-point-loads")), answer, at).verdict == verdict
