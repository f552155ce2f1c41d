"""Whole submissions, each against its perfect reading."""

import pytest

import lotrecht
from lotrecht.documents.opening import ocr
from support.submissions import SUBMISSIONS, documents_in, scanned, score

pytestmark = pytest.mark.slow

DOCUMENTS = [path for folder in sorted(SUBMISSIONS.iterdir()) for path in documents_in(folder)]
# Documents with one mistake that the reader is known not to find.
ONE_NOT_FOUND = {
    "d03", "i06", "k03", "n04", "r02", "t04", "v06", "w05", "x06", "z01", "z06", "ab1", "ab2", "ab5", "ad1", "ad4",
    "af4", "al2", "an3", "an4", "an5", "ao2", "ap1", "ap6", "aq3", "ar4", "au1", "au6", "av2", "av4", "av5", "ay6",
    "az2", "az6", "ba2", "bb2", "bb4",
}  # fmt: skip
# Remarks that the perfect reading does not make.
OTHER_REMARKS = {"a04": 2, "ad6": 1, "ar6": 1, "av3": 1, "e02": 1, "w03": 2, "x02": 2, "z01": 3}


@pytest.mark.parametrize("path", DOCUMENTS, ids=lambda path: path.stem)
def test_a_submission_is_audited_as_its_perfect_reading_is(path):
    good, total = score(path)
    assert good["safe"] == total["safe"]
    assert good["values"] >= 0.75 * total["values"]
    assert total["mistakes"] - good["mistakes"] <= (path.stem in ONE_NOT_FOUND)
    assert total["remarks"] - good["remarks"] <= OTHER_REMARKS.get(path.stem, 0)


@pytest.mark.skipif(not ocr.is_installed(), reason="needs the extra `ocr`")
def test_a_clean_scan_is_read():
    path = SUBMISSIONS / "round-3" / "c06.pdf"
    good, total = score(path, scanned(path))
    assert good["values"] >= 0.9 * total["values"]
    assert (good["mistakes"], good["remarks"]) == (total["mistakes"], total["remarks"])


def test_the_house_of_the_readme():
    result = lotrecht.audit(SUBMISSIONS.parents[1] / "examples" / "wohnhaus.pdf")
    assert {(one.position, one.kind, one.name) for one in result.remarks} == {
        ("W-12", "load_path", "n_Gk"),
        ("W-12", "load_path", "n_Qk"),
        ("W-13", "error", "f_d"),
    }
    # Too low a load flatters the wall, and does not take it out of the method's scope.
    assert result.positions[1].claims["n_Gk"].effect.verdict == "pass"
