"""A YAML parser that first mends what editors and typists do to it, where the meaning is plain.

Each mend is made where a token begins, so none reaches into a quoted string or a comment.
"""

import re

import yaml

_SPACES = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000\x0b\x0c]")
_UNSEEN = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_FENCE = re.compile(r"^```\w* *$|^[ \t]*// .*", re.M)
_PROSE_KEY = re.compile(r"( *(?:- +)?)(?:title|heading|label|statement|author|notes) *:", re.I)
_AS_YAML = re.compile(r"""(?:[|>][-+0-9]*|[*&]\w+|~|null|'(?:[^']|'')*'|".*"|[“”„][^“”]*[“”]|‘[^‘]*’)?""")
_CURLY = re.compile(r"""(?:[“”„](.*?)[“”"]|[‘’](.*?)[’'])(?= *(?:[,:\]}#]|$))""", re.M)
_WITH_LATEX = re.compile(r'"([^"\n]*\$[^"\n$]*(?<!\\)\\(?![nux])[A-Za-z][^"\n]*)"')
_BULLET = re.compile(r"[–—−‐‑•·▪◦\uf0b7] +|[-–—](?=\{|[A-Za-z_]+:)")
_TIGHT_KEY = re.compile(r"([A-Za-z][\w -]{0,20})(?::(?=[^\s/\\:])|：)")


def tidied(text: str) -> str:
    return _FENCE.sub("", _UNSEEN.sub("", _SPACES.sub(" ", text)))


class MendingParser(yaml.reader.Reader, yaml.scanner.Scanner, yaml.parser.Parser):
    buffer: str

    def __init__(self, text: str) -> None:
        yaml.reader.Reader.__init__(self, text + "\n")
        yaml.scanner.Scanner.__init__(self)
        yaml.parser.Parser.__init__(self)

    def scan_to_next_token(self) -> None:
        if not self.flow_level and self.buffer[self.pointer - 1] == ":":
            self._quote_prose()
        super().scan_to_next_token()
        text, at = self.buffer, self.pointer
        if quoted := _CURLY.match(text, at) or _WITH_LATEX.match(text, at):
            self._put(quoted.end(), _quoted(quoted[quoted.lastindex or 0]))
        elif not self.allow_simple_key:
            return
        elif (bullet := _BULLET.match(text, at)) and not self.flow_level:
            self._put(bullet.end(), "- ".ljust(len(bullet[0])))
        elif key := _TIGHT_KEY.match(text, at):
            self._put(key.end(), f"{key[1]}: ")

    def _quote_prose(self) -> None:
        """In a title, a colon, a bracket or the # of `Problem #3` is text."""
        key = _PROSE_KEY.fullmatch(self.buffer, self.pointer - self.column, self.pointer)
        if not key:
            return
        deeper = re.compile(rf"( +)(.*)((?:\n {{{len(key[1]) + 1},}}\S.*)*)").match(self.buffer, self.pointer)
        if not deeper:
            return
        first, rest = re.split(r"(?:^| +)#(?: |$)", deeper[2])[0].rstrip(), deeper[3]
        # A key on a further line is more likely a slip of indentation than more prose.
        if _AS_YAML.fullmatch(first) or (
            rest and (first[0] in "'\"" or re.search(r"\n *[\w -]+:\s", rest + " "))
        ):
            return
        self._put(deeper.end(), deeper[1] + _quoted(first + rest))

    def _put(self, end: int, text: str) -> None:
        self.buffer = self.buffer[: self.pointer] + text + self.buffer[end:]


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
