#!/usr/bin/env python3
"""Brings resources/translations/dashpot_*.ts in step with the sources, and lists what is not translated.

Qt's lupdate does not see the core's sentence(), and files each text under its class. This collects both kinds into
the one context that ui/language/catalogue.h looks up. Qt Linguist edits the result, and lrelease compiles it.
"""
import argparse
import re
import sys
import xml.etree.ElementTree as Xml
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
LITERAL = r'"(?:[^"\\\n]|\\.)*"'
TEXT = rf"(?:{LITERAL}\s*)+"
# Comments and other literals are matched too, so that a call which they mention is passed over.
TOKEN = re.compile(
    rf"""//[^\n]* | /\*.*?\*/ | R"(?P<fence>\w*)\(.*?\)(?P=fence)" | {LITERAL} | '(?:[^'\\]|\\.)'
    | \b(?: sentence\( \s* (?P<pattern>{TEXT})
          | (?: (?:tr|QT_TR_NOOP)\( | (?:translate|QT_TRANSLATE_NOOP)\( \s* {TEXT} , ) \s* (?P<text>{TEXT})
            (?: , \s* (?P<meaning>{TEXT}) )?
          | (?P<hidden> (?:sentence|tr)\( (?!std::string_view|const\ char) ) )""", re.VERBOSE | re.DOTALL)
ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|.)")
PLACEHOLDER = re.compile(r"\{[^{}]*\}|%L?[0-9n]")


class Message(NamedTuple):
    source: str
    meaning: str


def literal_value(literals: str) -> str:
    """The text of adjacent C++ string literals."""
    joined = "".join(piece[1:-1] for piece in re.findall(LITERAL, literals))
    named = {"n": "\n", "t": "\t", "r": "\r"}
    return ESCAPE.sub(lambda m: chr(int(m[1][1:], 16)) if len(m[1]) > 1 else named.get(m[1], m[1]), joined)


def messages_in(root: Path) -> dict[Message, str]:
    """Every text that has words, with the first file that uses it."""
    found: dict[Message, str] = {}
    for path in sorted(path for folder in ("core", "ui") for path in (root / folder).rglob("*")):
        if path.suffix not in (".cpp", ".h"):
            continue
        name = path.relative_to(root).as_posix()
        code = path.read_text(encoding="utf-8")
        for token in TOKEN.finditer(code):
            if token["hidden"]:
                line = code.count("\n", 0, token.start()) + 1
                print(f"{name}:{line}: the text is not a literal, so it cannot be collected", file=sys.stderr)
            source = literal_value(token["pattern"] or token["text"] or "")
            if re.search("[A-Za-z]", PLACEHOLDER.sub("", source)) or re.search("%[2-9]", source):
                found.setdefault(Message(source, literal_value(token["meaning"] or "")), name)
    return found


def read_catalogue(path: Path) -> dict[Message, Xml.Element]:
    """The <translation> of each message."""
    return {Message(entry.findtext("source", ""), entry.findtext("comment", "")): translation
            for entry in Xml.parse(path).iter("message") for translation in entry.findall("translation")}


def write_catalogue(path: Path, messages: dict[Message, str], known: dict[Message, Xml.Element]) -> None:
    document = Xml.Element("TS", version="2.1", language=path.stem.partition("_")[2], sourcelanguage="en")
    context = Xml.SubElement(document, "context")
    Xml.SubElement(context, "name").text = "Dashpot"
    for message, file in messages.items():
        plural = "%n" in message.source
        entry = Xml.SubElement(context, "message", {"numerus": "yes"} if plural else {})
        Xml.SubElement(entry, "location", filename="../../" + file)
        Xml.SubElement(entry, "source").text = message.source
        if message.meaning:
            Xml.SubElement(entry, "comment").text = message.meaning
        entry.append(known.get(message, Xml.Element("translation", type="unfinished")))
    Xml.indent(document, " ")
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(heading + Xml.tostring(document, encoding="unicode") + "\n", encoding="utf-8", newline="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("new", nargs="*", metavar="CODE", help="start a catalogue for this language, such as zh_CN")
    folder = ROOT / "resources/translations"
    paths = {*folder.glob("dashpot_*.ts"), *(folder / f"dashpot_{code}.ts" for code in parser.parse_args().new)}
    messages = messages_in(ROOT)
    for path in sorted(paths):
        known = read_catalogue(path) if path.exists() else {}
        write_catalogue(path, messages, known)
        missing = [message for message in messages if message not in known or known[message].get("type")]
        for message in missing:
            print(f"{messages[message]}: {message.source!r}")
        print(f"{path.name}: {len(messages) - len(missing)} of {len(messages)} texts are translated")


if __name__ == "__main__":
    main()
