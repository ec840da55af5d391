from pathlib import Path

import pytest

from spinec import Model

MODEL = Path(__file__).resolve().parents[2] / "model"
DATASET = "ug_2016_synthetic"


@pytest.fixture
def uganda():
    return Model(MODEL)["UG"]


@pytest.fixture
def system(uganda):
    return uganda["UG_2018_reform"]


@pytest.fixture
def data(uganda):
    return uganda.load_data(DATASET)


def total(frame, name):
    return float((frame[name] * frame["dwt"]).sum())
