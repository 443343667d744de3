"""Fixtures for all the tests."""

import os
from pathlib import Path

import matplotlib
import pytest

matplotlib.use("Agg")


@pytest.fixture(scope="session")
def data():
    """The folder of public instances, which belong to others and are not in the repository."""
    beside = Path(__file__).resolve().parents[2] / "shared" / "data"
    folder = Path(os.environ.get("TSP8VIZ_DATA", beside))
    if not folder.is_dir():
        pytest.skip("the public instances are absent; set TSP8VIZ_DATA to their folder")
    return folder
