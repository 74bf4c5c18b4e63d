import pytest


@pytest.fixture(scope="module", params=[pytest.param("latex", marks=pytest.mark.latex), "typst"])
def engine(request):
    return request.param
