"""Fails where the manual names a label that the window does not have, or links to a heading that does not exist.

The manual sets labels in italics, with ">" between the parts of a menu path. Japanese labels are not checked.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.dont_write_bytecode = True
sys.path.insert(0, str(ROOT / "installer"))

from update_catalogues import messages_in  # noqa: E402

CODE = re.compile(r"```.*?```|`[^`\n]*`", re.DOTALL)
LABEL = re.compile(r"(?<![*\\\w])\*([A-Z%][^*|]+)\*(?!\*)")
HEADING_LINK = re.compile(r"\]\(([\w./-]*)#([^)]+)\)")
BOOK_TITLES = {"Dynamics of Structures"}


def plain(label: str) -> str:
    return " ".join(label.replace("&", "").replace("…", "").split()).strip(".:")


def is_label(text: str, labels: set[str]) -> bool:
    """A number in the manual may stand for a field of the label, as in "Mode %1"."""
    return len(text) == 1 or text in labels or re.sub(r"\d+", "%1", text) in labels


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def faults(page: Path, labels: set[str]) -> Iterator[str]:
    text = CODE.sub("", page.read_text(encoding="utf-8"))
    for path in [] if page.stem.endswith("-ja") else LABEL.findall(text):
        yield from (f'there is no label "{part}"' for part in plain(path).split(" > ") if not is_label(part, labels))
    for target, anchor in HEADING_LINK.findall(text):
        if anchor not in anchors(page.parent / target if target else page):
            yield f"there is no heading {target}#{anchor}"


def main() -> int:
    labels = {plain(message.source) for message in messages_in(ROOT)} | BOOK_TITLES
    labels |= {re.split(r" \(|: ", label)[0] for label in labels}  # The manual may omit a label's qualifier.
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    found = [f"{page.name}: {fault}" for page in pages for fault in faults(page, labels)]
    print("\n".join(found) or f"The labels and links of {len(pages)} pages are in order.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
