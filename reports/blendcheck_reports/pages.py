"""Fills templates, and writes files so that no reader sees half of one."""

import contextlib
import os
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

import jinja2
from markupsafe import Markup

from . import words
from .case import GRADES
from .errors import CannotWrite
from .results import PICTURES
from .shapes import STATUSES

PACKAGE = Path(__file__).parent


def _static(*names: str) -> Markup:
    texts = ((PACKAGE / "static" / name).read_text("utf-8") for name in names)
    return Markup("\n".join(texts))


def _address(**state: Any) -> str:
    return "#" + urlencode(state, errors="replace")


def _file_url(path: str) -> str:
    return "./" + quote(path, errors="replace")


def render_page(template: str, **values: Any) -> bytes:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(PACKAGE / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        static=_static,
        address=_address,
        STATUSES=STATUSES,
        GRADES=GRADES,
        PICTURES=PICTURES,
        STEPS=words.STEPS,
    )
    environment.filters.update(
        amount=words.amount,
        figure=words.figure,
        in_steps=words.in_steps,
        percent=words.percent,
        plural=words.plural,
        thousands="{:,}".format,
        file_url=_file_url,
    )
    page = environment.get_template(template).render(values)
    return page.encode("utf-8", "replace")


def write_atomically(path: Path, content: bytes) -> None:
    temporary = path.parent / f".blendcheck-{os.urandom(6).hex()}.tmp"
    try:
        with temporary.open("xb") as file:
            file.write(content)
        temporary.replace(path)
    except OSError as error:
        raise CannotWrite(f"cannot write {path}: {error.strerror}") from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()
