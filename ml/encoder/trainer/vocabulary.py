"""Chooses the pieces to ship. The base has 250,000, which would take 96 MB at 8 bits."""

import json
import unicodedata
from dataclasses import dataclass

from tokenizers import Tokenizer

MOST_PIECES = 90_000
SPECIAL_PIECES = 4
"""The start, padding, end and unknown pieces come first, and keep their ids."""
SCRIPTS = ("LATIN", "CYRILLIC", "ARABIC", "DEVANAGARI", "CJK", "HIRAGANA", "KATAKANA", "HANGUL")


@dataclass(frozen=True)
class Piece:
    id: int
    text: str
    score: float


def is_readable(text: str) -> bool:
    """Whether a piece can occur in the lower-cased words of a script that the encoder was taught."""
    letters = [letter for letter in text if letter.isalpha()]
    return text == text.lower() and all(unicodedata.name(letter, "").startswith(SCRIPTS) for letter in letters)


def choose_pieces(tokenizer: Tokenizer, used: set[int]) -> list[Piece]:
    """Every piece that training used and every single character, then the commonest of the rest."""
    pieces = [Piece(at, *entry) for at, entry in enumerate(json.loads(tokenizer.to_str())["model"]["vocab"])]

    def is_needed(piece: Piece) -> bool:
        return piece.id < SPECIAL_PIECES or piece.id in used or len(piece.text) == 1

    needed = [piece for piece in pieces if is_needed(piece)]
    # The mask piece has the best score there is, and would be found in any text that spelt it out.
    others = [piece for piece in pieces if not is_needed(piece) and piece.score < 0 and is_readable(piece.text)]
    others.sort(key=lambda piece: -piece.score)
    return sorted(needed + others[: max(0, MOST_PIECES - len(needed))], key=lambda piece: piece.id)
