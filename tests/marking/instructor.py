"""An instructor at work, through the public functions alone.

Everyone's paper has the same keys: 1a 24, 1b 240, 1c 12000, 1d a sketch, and 2a 5. They are worth
2, 2, 1, 1 and 1.
"""

import csv

import examgen
from tests.courses import rows, write
from tests.marking.papers import CHANNEL, TRIANGLE

ROSTER = "student,name\n1001,Sample One\n1002,Sample Two\n1003,Sample Three\n"
HEADER = "student,1a,1b,1c,1d,2a\n"
RIGHT = "24,240,12000,,5"
ANSWERS = f"{HEADER}1001,{RIGHT}\n1002,24,240,oops,,5\n"


class Instructor:
    def __init__(self, folder, *, roster=ROSTER, exam="", questions="channel, triangle", **options):
        self.folder = folder
        write(folder, CHANNEL, "channel.yaml")
        write(folder, TRIANGLE, "triangle.yaml")
        path = write(folder, f"title: Test\nquestions: [{questions}]\n{exam}\n", "exam.yaml")
        if roster:
            options["roster"] = write(folder, roster, "roster.csv")
        made = examgen.generate(path, seed=1, out=folder / "run", pdf=False, **options)
        self.run, self.codes, self.grades = made.folder, made.codes, made.folder / "grades"

    def file(self, text, name="answers.csv"):
        return write(self.folder, text, name)

    def grade(self, *paths, **options):
        """Grade, and return the notes as one text."""
        return "\n".join(examgen.grade(self.run, paths, pdf=False, **options).notes)

    def totals(self):
        scores = rows(self.grades / "scores.csv")
        return {row["student"]: float(row["total"]) for row in scores if row["total"]}

    def marks(self, student, column="verdict"):
        marks = rows(self.grades / "marks.csv")
        return {row["item"]: row[column] for row in marks if row["student"] == student}

    def edit(self, name, student, item=None, **cells):
        """Change cells in one of the results, as in a spreadsheet."""
        table = rows(self.grades / name)
        (row,) = [r for r in table if student in r.values() and r.get("item") == item]
        row.update(cells)
        with (self.grades / name).open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(row))
            writer.writeheader()
            writer.writerows(table)
