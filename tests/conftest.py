import pytest


@pytest.fixture(autouse=True, scope="session")
def _own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TUTOR_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("TUTOR_DEBUG", "1")
        yield


@pytest.fixture(autouse=True)
def profile(tmp_path_factory, monkeypatch):
    """No test may touch a real student's progress."""
    path = tmp_path_factory.mktemp("profile") / "progress.sqlite3"
    monkeypatch.setenv("TUTOR_PROFILE", str(path))
    return path


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path
