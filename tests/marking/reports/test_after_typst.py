import subprocess
import sys

SCRIPT = """
from examgen.documents.blocks import Document, Paragraph, Text
from examgen.papers.typeset import typeset
from examgen.core.workers import spread

def pdf(word):
    return typeset([Document(word, "", (Paragraph((Text(word),)),))] * 3, "typst")[0][:4]

if __name__ == "__main__":
    print(pdf("first"), *spread(pdf, ["second", "third"], 2))
"""


def test_work_can_be_spread_by_a_process_that_has_typeset(tmp_path):
    """As when rekey prints a few solutions, and then a class's feedback."""
    (tmp_path / "script.py").write_text(SCRIPT, encoding="utf-8")
    command = [sys.executable, tmp_path / "script.py"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True)
    assert done.stdout.split() == ["b'%PDF'"] * 3
