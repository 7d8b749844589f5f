import os
from pathlib import Path

import pytest
from build_zip import build
from qgis_profile import Profile, sample_inputs

import eccat_qgis


@pytest.fixture(scope="session", autouse=True)
def provider(qgis_app, qgis_processing):
    return eccat_qgis.register()


@pytest.fixture(scope="session")
def data():
    folder = os.environ.get("ECCAT_TEST_DATA")
    if not folder:
        pytest.skip("set ECCAT_TEST_DATA to a folder of real data (see docs/contributing.md)")
    return Path(folder)


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    return build(tmp_path_factory.mktemp("dist") / "eccat_qgis.zip")


@pytest.fixture(scope="session")
def profile(archive, tmp_path_factory):
    """The built zip, installed outside the checkout."""
    return Profile(tmp_path_factory.mktemp("profile"), archive)


@pytest.fixture(scope="session")
def sample(provider, tmp_path_factory):
    """The parameters of eccat:plan for a small synthetic region."""
    from support import run

    path = run("sample", UNITS=300, OUTPUT=tmp_path_factory.mktemp("sample") / "sample.gpkg")[
        "OUTPUT"
    ]
    return sample_inputs(path)
