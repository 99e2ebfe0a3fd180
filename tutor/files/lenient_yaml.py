"""What editors and typists do to YAML: signs of it in a strict reading, and a parser that mends it.

Each mend is made where a token begins, so none reaches into a quoted string, a block of text or a comment.
"""

import re
from typing import Any

import yaml

_SPACES = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000\x0b\x0c]")
_UNSEEN = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_NOT_YAML_LINE = re.compile(r"```\w* *$|// .*", re.M)
_NOT_YAML_LINES_BELOW = re.compile(r"[^\n:]*((?:\s*\n *(?:// .*|```\w* *$))+)", re.M)
PROSE_KEYS = ("title", "heading", "label", "statement", "author", "notes", "question", "description")
_PROSE_KEY = re.compile(rf"( *(?:- +)?)(?:{'|'.join(PROSE_KEYS)}) *:", re.I)
_AS_YAML = re.compile(
    r"""(?:(?:&[\w-]+|!!\w+) +\S.*|[|>][-+0-9]*|[*&][\w-]+|~|null"""
    r"""|'(?:[^']|'')*'|".*"|[“”„][^“”]*[“”]|‘[^‘]*’)?"""
)
# The # of `Problem #3` or `Quiz #A` is text.
_NUMBER_SIGN = r"#(?:\w*[0-9]|\w\w?\b)"
_COMMENT = re.compile(rf"(?:^| +)(?!{_NUMBER_SIGN})#")
_CURLY = re.compile(r"""(?:[“”„](.*?)[“”"]|[‘’](.*?)[’'])(?= *(?:[,:\]}#]|$))""", re.M)
_DOUBLE_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"', re.S)
_MATH = re.compile(r"(?<![\\$])\$(?![\s$])[^$]*[^\s\\$]\$(?![0-9$])")
_ESCAPE = re.compile(r"\\(?:u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|x[0-9A-Fa-f]{2}|[A-Za-z]+|.)", re.S)
_YAML_ESCAPES = tuple('0abtnvfre "/\\NLP_\n')
# The macros that YAML would take for an escape and some letters.
_MACRO_LIKE_AN_ESCAPE = re.compile(
    r"alpha|angle|approx|arc(?:sin|cos|tan)|ast|bar|begin|beta|big[glr]*|bm|bold\w+|bot|bullet|ell|end|epsilon"
    r"|equiv|eta|exp|forall|frac|nabla|ne[gq]?|not|nu|rangle|rho|right\w*|rm|tan|tanh|tau|text\w*|tfrac"
    r"|therefore|theta|tilde|times|to|triangle|var\w+|vec|vert|Lambda|Left\w+|Phi|Pi|Psi"
)
_BULLET = re.compile(r"[–—−‐‑•·▪◦\uf0b7] +|[-–—](?=\{|[A-Za-z_]+:)")
_TIGHT_KEY = re.compile(r"([A-Za-z][\w -]{0,20})(?::(?=[^\s/\\:])|：)")
_NOT_IN_A_VALUE = re.compile(f"[:：]|//|```|{_SPACES.pattern}|{_UNSEEN.pattern}")


def tidied(text: str) -> str:
    return _UNSEEN.sub("", _SPACES.sub(" ", text))


def is_slip(event: Any, is_prose: bool) -> bool:
    """Whether a node of valid YAML is surely not what its writer meant, as the key `at:0` is not."""
    if isinstance(event, yaml.CollectionStartEvent):
        return is_prose
    return not isinstance(event, yaml.AliasEvent) and _is_slip_in_scalar(event, is_prose)


def _is_slip_in_scalar(event: Any, is_prose: bool) -> bool:
    text, start, end = event.end_mark.buffer, event.start_mark.pointer, event.end_mark.pointer
    typed = text[start:end]
    if event.style == '"' and _with_latex_kept(typed) != typed:
        return True
    if not is_prose:
        odd = (_SPACES, _UNSEEN) if event.style else (_NOT_IN_A_VALUE,)
        if any(pattern.search(typed) for pattern in odd):
            return True
    if event.style:
        return False
    if is_prose:
        has_lost_text = re.compile(rf" +{_NUMBER_SIGN}").match(text, end) or typed.startswith("!")
        return bool(has_lost_text or _CURLY.match(typed))
    return bool(_CURLY.match(typed) or _BULLET.match(typed))


class StrictParser(yaml.reader.Reader, yaml.scanner.Scanner, yaml.parser.Parser):
    buffer: str

    def __init__(self, text: str) -> None:
        yaml.reader.Reader.__init__(self, text + "\n")
        yaml.scanner.Scanner.__init__(self)
        yaml.parser.Parser.__init__(self)


class MendingParser(StrictParser):
    def scan_to_next_token(self) -> None:
        if not self.flow_level and self.buffer[self.pointer - 1] == ":":
            self._quote_prose()
        super().scan_to_next_token()
        while self._is_at_start_of_line() and (line := _NOT_YAML_LINE.match(self.buffer, self.pointer)):
            self._put(line.end(), "")
            super().scan_to_next_token()
        text, at = self.buffer, self.pointer
        if curly := _CURLY.match(text, at):
            self._put(curly.end(), _quoted(curly[curly.lastindex or 0]))
        elif quoted := _DOUBLE_QUOTED.match(text, at):
            self._put(quoted.end(), _with_latex_kept(quoted[0]))
        elif not self.allow_simple_key:
            return
        elif (bullet := _BULLET.match(text, at)) and not self.flow_level:
            self._put(bullet.end(), "- ".ljust(len(bullet[0])))
        elif key := _TIGHT_KEY.match(text, at):
            self._put(key.end(), f"{key[1]}: ")

    def scan_plain(self) -> Any:
        """A comment in the style of JavaScript would run on from the value above it."""
        if below := _NOT_YAML_LINES_BELOW.match(self.buffer, self.pointer):
            self._put(below.end(), self.buffer[self.pointer : below.start(1)] + "\n" * below[1].count("\n"))
        return super().scan_plain()

    def _is_at_start_of_line(self) -> bool:
        return not self.column or self.buffer[self.pointer - self.column : self.pointer].isspace()

    def _quote_prose(self) -> None:
        """In a title, a colon or a bracket is text."""
        key = _PROSE_KEY.fullmatch(self.buffer, self.pointer - self.column, self.pointer)
        if not key:
            return
        deeper = re.compile(rf"( +)(.*)((?:\n {{{len(key[1]) + 1},}}\S.*)*)").match(self.buffer, self.pointer)
        if not deeper:
            return
        first, rest = _COMMENT.split(deeper[2])[0].rstrip(), deeper[3]
        if _AS_YAML.fullmatch(first) or _AS_YAML.fullmatch(deeper[2].rstrip()):
            return
        # A key on a further line is more likely a slip of indentation than more prose.
        if rest and (first[0] in "'\"" or re.search(r"\n *[\w -]+:\s", rest + " ")):
            return
        self._put(deeper.end(), deeper[1] + _quoted(first + rest))

    def _put(self, end: int, text: str) -> None:
        if text != self.buffer[self.pointer : end]:
            self.buffer = self.buffer[: self.pointer] + text + self.buffer[end:]


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _with_latex_kept(quoted: str) -> str:
    r"""In double quotes, the \f of $\frac{a}{b}$ would be a form feed. True escapes stay as they are."""
    spans = [formula.span() for formula in _MATH.finditer(quoted)]

    def kept(escape: re.Match[str]) -> str:
        name = escape[0][1:]
        if re.fullmatch("[uUx][0-9A-Fa-f]{2,}", name):
            return escape[0]
        is_in_math = any(start < escape.start() < end for start, end in spans)
        is_macro = is_in_math and _MACRO_LIKE_AN_ESCAPE.fullmatch(name)
        return escape[0] if name.startswith(_YAML_ESCAPES) and not is_macro else "\\" + escape[0]

    return _ESCAPE.sub(kept, quoted) if spans else quoted
