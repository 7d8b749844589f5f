"""Turn the manual into the HTML pages that the plugin's Help opens. It knows only the Markdown
that the manual uses, so that building the zip needs nothing but the standard library."""

import re
import shutil
from collections.abc import Iterator
from html import escape
from pathlib import Path

STYLE = """body{font:16px/1.5 sans-serif;max-width:60em;margin:2em auto;padding:0 1em;color:#222}
img{max-width:100%}table{border-collapse:collapse}pre{overflow:auto;padding:.6em}
td,th{border:1px solid #ccc;padding:.25em .5em;text-align:left;vertical-align:top}
pre,code{background:#f3f3f3}"""
ITEM = re.compile(r"^(?:-|\d+\.) ", re.MULTILINE)
SPAN = re.compile(
    r"`(?P<code>[^`]+)`|(?P<image>!?)\[(?P<label>[^\]]*)\]\((?P<target>[^)\s]+)\)"
    r"|\*\*(?P<strong>.+?)\*\*|(?<![\w*])\*(?P<em>[^*\s][^*]*)\*|<(?P<address>https?://[^>]+)>",
    re.DOTALL,
)


def write_manual(root: Path, folder: Path) -> None:
    """README.md becomes index.html, beside the other pages."""
    shutil.copytree(root / "docs" / "images", folder / "images", dirs_exist_ok=True)
    for source in [root / "README.md", *sorted((root / "docs").glob("*.md"))]:
        text = source.read_text(encoding="utf-8")
        title, body = escape(text.partition("\n")[0].lstrip("# ")), "\n".join(_blocks(text))
        (folder / _address(source.name)).write_text(
            f'<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8"><title>{title}</title>\n'
            f'<style>{STYLE}</style>\n<nav><a href="index.html">ECCAT manual</a></nav>\n{body}\n',
            encoding="utf-8",
        )


def _blocks(text: str) -> Iterator[str]:
    for part in re.split(r"^(```.*?^```)$", text, flags=re.MULTILINE | re.DOTALL):
        if part.startswith("```"):
            yield f"<pre>{escape(part[part.index(chr(10)) + 1 : -3])}</pre>"
        else:
            yield from map(_block, filter(None, map(str.strip, part.split("\n\n"))))


def _block(text: str) -> str:
    if text.startswith("<!--"):
        return ""
    if text.startswith("#"):
        marks, _, title = text.partition(" ")
        anchor = re.sub(r"[^\w -]", "", title).lower().replace(" ", "-")
        return f'<h{len(marks)} id="{anchor}">{_spans(title)}</h{len(marks)}>'
    if text.startswith("|"):
        head, _, *rows = text.splitlines()
        return f"<table>{_row(head, 'th')}{''.join(_row(row, 'td') for row in rows)}</table>"
    first = ITEM.search(text)
    if first is None:
        return f"<p>{_spans(text)}</p>"
    lead, *items = ITEM.split(text)
    kind, listed = "ul" if first[0] == "- " else "ol", (f"<li>{_spans(each)}" for each in items)
    return f"<p>{_spans(lead)}</p>" * bool(lead) + f"<{kind}>{''.join(listed)}</{kind}>"


def _row(line: str, kind: str) -> str:
    cells = (each.replace("\\|", "|").strip() for each in re.split(r"(?<!\\)\|", line)[1:-1])
    return "<tr>" + "".join(f"<{kind}>{_spans(each)}</{kind}>" for each in cells) + "\n"


def _spans(text: str) -> str:
    parts, done = [], 0
    for found in SPAN.finditer(text):
        parts += [escape(text[done : found.start()]), _span(found)]
        done = found.end()
    return "".join([*parts, escape(text[done:])])


def _span(found: "re.Match[str]") -> str:
    if found["code"]:
        return f"<code>{escape(found['code'])}</code>"
    if found["address"]:
        return f'<a href="{escape(found["address"])}">{escape(found["address"])}</a>'
    if found["target"]:
        target = escape(_address(found["target"]))
        if found["image"]:
            return f'<img src="{target}" alt="{escape(found["label"])}">'
        return f'<a href="{target}">{_spans(found["label"])}</a>'
    kind = "strong" if found["strong"] else "em"
    return f"<{kind}>{_spans(found[kind])}</{kind}>"


def _address(target: str) -> str:
    if "://" in target:
        return target
    page = re.sub(r"^(docs/|\.\./)", "", target).replace("README.md", "index.md")
    return "../LICENSE" if page == "LICENSE" else re.sub(r"\.md\b", ".html", page)
