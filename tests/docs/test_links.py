"""Every link, anchor, picture, path and name of code in the manual leads somewhere."""

import re
import unittest
from functools import cache
from pathlib import Path
from typing import Iterator

PAGES = [Path("README.md"), *sorted(Path("docs").glob("*.md"))]
FOLDERS = ("apps", "bench", "cmake", "examples", "include", "packs", "schemas", "shaders", "src",
           "tests", "tools", ".ci")
CODE_FILES = [Path("Makefile"), Path("CMakeLists.txt")] + [
    path for folder in FOLDERS for path in Path(folder).rglob("*")
    if path.is_file() and path.suffix not in (".png", ".wav", ".glb", ".obj", ".ashlar", ".pyc")
    and path.parent != Path("tests/docs")]

FENCE = re.compile(r"^```.*?^```", re.S | re.M)
LINK = re.compile(r"\[([^\]]*)\]\(([^)\s]+)\)")
WORD = re.compile(r"\w+")
PUBLIC_NAME = re.compile(r"\b(?:ash_|Ash(?!l)|ASH_|ASHLAR_)\w*[a-zA-Z0-9]\b")
INNER_NAME = re.compile(r"[a-z]+(_[a-z0-9]+)+")
TREE_PATH = re.compile(r"((apps|bench|cmake|docs|examples|include|packs/base|schemas|src|tests|"
                       r"tools|\.ci)/|shaders/\w)[a-z0-9_./*-]*")
SOURCE_NAME = re.compile(r"[a-z0-9_/*]+\.(c|h|cpp|glsl)")


@cache
def text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


@cache
def words_of_the_code() -> set[str]:
    return {word for path in CODE_FILES for word in WORD.findall(f"{path} {text_of(path)}")}


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", text_of(page)), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def link_faults(folder: Path, prose: str, page: Path) -> Iterator[str]:
    for label, target in LINK.findall(prose):
        if "://" in target:
            continue
        name, _, anchor = target.partition("#")
        path = folder / name if name else page
        if not path.exists():
            yield f"no file {target}"
        elif anchor and anchor not in anchors_of(path):
            yield f"no heading {target}"
        elif re.fullmatch(r"`\w+`", label) and SOURCE_NAME.fullmatch(path.name):
            if label.strip("`") not in WORD.findall(text_of(path)):
                yield f"no {label} in {target}"


def faults_of(page: Path, text: str) -> Iterator[str]:
    """A name that one of the page's own examples uses may be the reader's, not the engine's."""
    prose, own_words = FENCE.sub("", text), set(WORD.findall("".join(FENCE.findall(text))))
    yield from link_faults(page.parent, prose, page)
    for name in sorted(set(PUBLIC_NAME.findall(text)) - words_of_the_code()):
        yield f"no name {name}"
    for quoted in re.findall(r"`([^`]+)`", prose):
        if TREE_PATH.fullmatch(quoted):
            if not any(Path().glob(quoted.rstrip("/"))):
                yield f"no path {quoted}"
        elif SOURCE_NAME.fullmatch(quoted):
            if not any(path.match(quoted) for path in CODE_FILES):
                yield f"no source file {quoted}"
        elif INNER_NAME.fullmatch(quoted) and not PUBLIC_NAME.match(quoted):
            if quoted not in own_words and quoted not in words_of_the_code():
                yield f"no name {quoted}"


def targets_of(page: Path) -> set[Path]:
    return {(page.parent / target.partition("#")[0]).resolve()
            for _, target in LINK.findall(text_of(page))}


class Links(unittest.TestCase):
    def test_every_pointer_leads_somewhere(self) -> None:
        faults = [f"{page}: {fault}" for page in PAGES for fault in faults_of(page, text_of(page))]
        self.assertEqual(len(faults), 0, "\n" + "\n".join(faults))

    def test_each_kind_of_fault_is_found(self) -> None:
        for text in ("[a](gone.md)", "![a](images/gone.png)", "[a](tour.md#gone)", "[a](#gone)",
                     "[`mesher_build`](../src/voxel/light.c)", "`src/voxel/gone.c`", "`gone.h`",
                     "`ashlar/light.h`", "`mesher_gone`", "```c\nash_gone();\n```"):
            with self.subTest(text=text):
                self.assertEqual(len(list(faults_of(Path("docs/tour.md"), text))), 1)

    def test_the_readme_lists_every_page(self) -> None:
        listed = targets_of(PAGES[0])
        self.assertEqual([page for page in PAGES[1:] if page.resolve() not in listed], [])

    def test_every_picture_is_shown(self) -> None:
        shown = {target for page in PAGES for target in targets_of(page)}
        pictures = Path("docs/images").iterdir()
        self.assertEqual([path for path in pictures if path.resolve() not in shown], [])

    def test_the_library_page_lists_every_header_and_example(self) -> None:
        listed = targets_of(Path("docs/library.md"))
        files = [*Path("include/ashlar").iterdir(), *Path("examples").glob("*.c")]
        self.assertEqual([path for path in files if path.resolve() not in listed], [])

    def test_the_code_names_only_pages_that_exist(self) -> None:
        named = {name for path in CODE_FILES
                 for name in re.findall(r"\bdocs/[\w-]+\.md", text_of(path))}
        self.assertEqual([name for name in named if not Path(name).exists()], [])


if __name__ == "__main__":
    unittest.main()
