#!/usr/bin/env python3
"""unicode-tables.py FOLDER VERSION: rewrites the project's two Unicode tables from the Unicode Character Database.

FOLDER has UnicodeData.txt, CompositionExclusions.txt and NameAliases.txt.
"""
import gzip
import pathlib
import sys

ROOT = pathlib.Path(__file__).resolve().parents[1]
HANGUL_VOWELS, HANGUL_TAILS = range(0x1161, 0x1176), range(0x11A8, 0x11C3)


def rows(folder, name):
    lines = (line.partition("#")[0].strip() for line in (folder / name).read_text(encoding="utf-8").splitlines())
    return [line.split(";") for line in lines if line]


def ranges(codes):
    starts = sorted(code for code in codes if code - 1 not in codes)
    ends = sorted(code for code in codes if code + 1 not in codes)
    return [f"{start:X}-{end:X}" for start, end in zip(starts, ends)]


def normalization(data, exclusions):
    classes = {int(row[0], 16): int(row[3]) for row in data if row[3] != "0"}
    parts = {int(row[0], 16): [int(part, 16) for part in row[5].split()] for row in data if row[5] and row[5][0] != "<"}
    excluded = exclusions | {code for code, of in parts.items() if len(of) == 1 or code in classes or of[0] in classes}
    seconds = {of[1] for code, of in parts.items() if code not in excluded} | {*HANGUL_VOWELS, *HANGUL_TAILS}

    def first(code):
        return first(parts[code][0]) if code in parts else code

    unstable = set(classes) | excluded | seconds | {code for code in parts if first(code) in seconds}
    yield " ".join(ranges(unstable))
    for code in sorted({*classes, *parts}):
        mark = "!" if code in excluded else ""
        yield " ".join([f"{code:X}{mark}", f"{classes.get(code, 0):X}", *(f"{part:X}" for part in parts.get(code, []))])


def names(data, aliases):
    for code, name, *_ in data + aliases:
        if name[0] != "<":
            yield f"{name};{code}"


def main(folder, version):
    data = rows(folder, "UnicodeData.txt")
    exclusions = {int(row[0], 16) for row in rows(folder, "CompositionExclusions.txt")}
    credit = f"# From the Unicode Character Database {version}, (c) Unicode, Inc., under the Unicode License v3."
    layout = ("The characters that form C may change, as ranges; "
              "then each character (! if never composed), its combining class and its parts.")
    table = "\n".join([f"{credit} {layout}", *normalization(data, exclusions), ""])
    (ROOT / "Logic/Text/normalization.txt").write_text(table, encoding="ascii", newline="\n")
    listed = "\n".join([credit, *names(data, rows(folder, "NameAliases.txt")), ""])
    (ROOT / "Grammars/Nltk/character-names.gz").write_bytes(gzip.compress(listed.encode("ascii"), mtime=0))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(pathlib.Path(sys.argv[1]), sys.argv[2])
