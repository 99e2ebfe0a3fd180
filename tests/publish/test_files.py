import os

import pytest

from tutor.errors import OutputError
from tutor.publish.files import write_whole


def test_a_full_disk_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "beam.tex"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(OutputError, match="No space left"):
        write_whole({path: b"new"})
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("beam.tex", "old")]


@pytest.mark.skipif(os.name != "posix", reason="needs links and permission bits")
def test_a_link_and_its_permissions_survive(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o600)
    link.symlink_to(target)
    write_whole({link: b"new"})
    assert link.is_symlink()
    assert (target.read_text(), target.stat().st_mode & 0o777) == ("new", 0o600)
