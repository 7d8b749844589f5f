"""The version comes from metadata.txt, and the assets move into the package."""

import configparser
import runpy
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent


class BuildWithAssets(build_py):
    def run(self) -> None:
        super().run()
        add_assets = runpy.run_path(str(ROOT / "scripts" / "build_zip.py"))["add_assets"]
        add_assets(Path(self.build_lib) / "eccat_qgis", need_translations=False)


metadata = configparser.ConfigParser()
metadata.read(ROOT / "metadata.txt", encoding="utf-8")
setup(version=metadata["general"]["version"], cmdclass={"build_py": BuildWithAssets})
