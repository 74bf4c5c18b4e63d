"""What checking one file found."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from examgen.core.errors import Fault


@dataclass(frozen=True)
class Report:
    """`errors` make a paper wrong or impossible. `warnings` may make it unfair."""

    name: str
    errors: tuple[Fault, ...] = ()
    warnings: tuple[Fault, ...] = ()
    draws: int = 0
    distinct: int = 0  # how many different versions the draws gave
    rejected: Mapping[str, float] = field(default_factory=dict)  # the share of tries, by cause
    examples: int = 0
    skipped: str = ""  # why a file of the bank could not be checked here

    @property
    def ok(self) -> bool:
        return not self.errors

    @property
    def summary(self) -> str:
        facts = []
        if self.distinct:
            facts.append(f"{self.distinct:,} distinct versions in {self.draws:,} draws")
        if self.examples:
            facts.append("1 example" if self.examples == 1 else f"{self.examples} examples")
        return ", ".join(facts)
