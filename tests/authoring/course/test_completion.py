import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest
from click.testing import CliRunner

from examgen.cli import main

TUTORIAL = Path(__file__).parents[3] / "docs" / "tutorial.md"
LINES = {
    shell: line.replace(r"\|", "|")
    for line, shell in re.findall(
        r"`([^`]*_EXAMGEN_COMPLETE=(\w+)_source[^`]*)`", TUTORIAL.read_text(encoding="utf-8")
    )
}


def ask(instruction, **words):
    environment = {"_EXAMGEN_COMPLETE": instruction, **words}
    return CliRunner().invoke(main, prog_name="examgen", env=environment).stdout


@pytest.mark.parametrize("shell", ["zsh", "fish"])
def test_the_tutorial_names_a_script_for_each_shell(shell):
    assert f"_EXAMGEN_COMPLETE={shell}_complete" in ask(re.search(r"\w+_source", LINES[shell])[0])


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("pre", "plain,preview"),
        ("generate exam.yaml --ros", "plain,--roster"),
        ("grade run --gradebook can", "plain,canvas"),
        ("new meter --from fluids/orifice_m", "plain,fluids/orifice_meter"),
        ("preview exams/nozz", "plain,exams/nozzle_quiz"),
        ("preview my_", "file,my_"),
        ("generate exam.yaml --roster ro", "file,ro"),
    ],
)
def test_what_is_offered(typed, offered):
    words = {"COMP_WORDS": f"examgen {typed}", "COMP_CWORD": str(len(typed.split()))}
    assert ask("bash_complete", **words).split() == [offered]


@pytest.mark.skipif(os.name != "posix" or not shutil.which("bash"), reason="needs Bash")
def test_the_tutorials_line_works_in_bash():
    script = f"""{LINES["bash"]}
        [[ $(complete -p examgen) =~ -F[[:space:]]([^[:space:]]+) ]] && handler=${{BASH_REMATCH[1]}}
        COMP_WORDS=(examgen solve fluids/siph) COMP_CWORD=2
        $handler examgen
        echo "${{COMPREPLY[@]}}"
    """
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    done = subprocess.run(
        ["bash", "-c", script], env=os.environ | {"PATH": path}, capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == ("fluids/siphon\n", "")
