"""Bring i18n/*.ts up to date with the source, keeping the translations that still apply.

Qt's pylupdate5 is not used: it misses strings that span several literals.
"""

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("es", "pt_BR")
CONTEXT = "ECCAT"
NOTICE = "Machine-translated. Corrections from native speakers are welcome."


def source_strings() -> list[str]:
    """Every literal passed to tr(), in the order of the source."""
    strings = []
    for path in sorted((ROOT / "eccat_qgis").rglob("*.py")):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call)
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if getattr(call.func, "id", "") == "tr" and isinstance(call.args[0], ast.Constant):
                strings.append(call.args[0].value)
    return list(dict.fromkeys(strings))


def catalogue(language: str) -> Path:
    return ROOT / "i18n" / f"eccat_{language}.ts"


def read(language: str) -> dict[str, str]:
    """Each source string's translation; "" where there is none yet."""
    messages = (
        ElementTree.parse(catalogue(language)).iter("message")
        if catalogue(language).exists()
        else []
    )
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write(language: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(f" {NOTICE} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source in source_strings():
        message, text = ElementTree.SubElement(context, "message"), translations.get(source, "")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(
            message, "translation", {} if text else {"type": "unfinished"}
        ).text = text
    ElementTree.indent(root, " ")
    body = ElementTree.tostring(root, encoding="unicode")
    catalogue(language).write_text(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8"
    )


if __name__ == "__main__":
    for code in LANGUAGES:
        write(code, read(code))
        print(f"{catalogue(code).name}: {list(read(code).values()).count('')} strings to translate")
