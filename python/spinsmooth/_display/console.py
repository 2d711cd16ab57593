"""Text for consoles and pipes that lack µ, ± or σ, as Windows' older code pages do."""

from __future__ import annotations

import codecs
import sys
import unicodedata

PLAIN = "spinsmooth.plain"  # the name of the codecs' error handler

_SPELLINGS = {
    **{"±": "+/-", "−": "-", "–": "-", "²": "^2", "√": "sqrt ", "°": " deg", "∞": "inf"},
    **{"µ": "u", "μ": "u", "σ": " sigma", "γ": "gamma", "π": "pi", "τ": "tau", "χ": "chi"},
}


def _spelt(character: str, before: str) -> str:
    if character == "³":  # a power after a unit, and a mass number before an element
        return "^3" if before.isalpha() else "3"
    plain = _SPELLINGS.get(character) or unicodedata.normalize("NFKC", character)
    return plain if plain.isascii() else ascii(character)[1:-1]


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, start = error.object, error.start
    return _spelt(text[start], text[start - 1 : start]), start + 1


codecs.register_error(PLAIN, _spell_out)


def for_output(text: str) -> str:
    """Spell out what standard output cannot encode, so that printing never fails."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text.encode(encoding, PLAIN).decode(encoding)
