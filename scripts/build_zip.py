"""Stage the plugin's folder and write dist/eccat_qgis.zip. Needs only the standard library."""

import runpy
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
NAME = "eccat_qgis"
COMPILERS = ("lrelease", "lrelease-qt5", "/usr/lib/qt5/bin/lrelease", "/usr/lib/qt6/bin/lrelease")


def add_assets(package: Path, need_translations: bool = True) -> None:
    """Put what sits beside the package in a checkout inside it."""
    shutil.copytree(ROOT / "resources", package / "resources", dirs_exist_ok=True)
    for name in ("metadata.txt", "LICENSE"):
        shutil.copy(ROOT / name, package)
    (package / "i18n").mkdir(exist_ok=True)
    compiler = next(filter(None, map(shutil.which, COMPILERS[::-1])), None)
    if compiler is None and need_translations:
        sys.exit("Qt's lrelease is missing. On Debian, install qttools5-dev-tools.")
    for catalogue in sorted((ROOT / "i18n").glob("*.ts")) if compiler else []:
        compiled = package / "i18n" / f"{catalogue.stem}.qm"
        subprocess.run([str(compiler), "-silent", str(catalogue), "-qm", str(compiled)], check=True)


def build(archive: Path) -> Path:
    archive.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        package = Path(folder) / NAME
        shutil.copytree(ROOT / NAME, package, ignore=shutil.ignore_patterns("__pycache__", "*.pyc"))
        add_assets(package)
        runpy.run_path(str(ROOT / "scripts" / "manual.py"))["write_manual"](
            ROOT, package / "manual"
        )
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as zipped:
            for path in sorted(package.rglob("*")):
                if path.is_file():
                    zipped.write(path, path.relative_to(folder))
    return archive


if __name__ == "__main__":
    print(build(ROOT / "dist" / f"{NAME}.zip"))
