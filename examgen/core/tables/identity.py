"""The columns that say who a row is about, under the headings that people and LMSs give them."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto


class Role(Enum):
    """The kinds of id come first, in the order in which they are preferred."""

    STUDENT = auto()
    NUMBER = auto()
    ID = auto()
    USERNAME = auto()
    EMAIL = auto()
    NAME = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    SECTION = auto()


ID_ROLES = (Role.STUDENT, Role.NUMBER, Role.ID, Role.USERNAME, Role.EMAIL)

_HEADINGS = {
    Role.STUDENT: "student students candidate",
    Role.NUMBER: "studentid studentnumber studentno studentnr studentnum studentidnumber sid"
    " idnumber idno sisuserid sisid orgdefinedid universityid candidatenumber rollno rollnumber"
    " matricno matriculationnumber registrationnumber regno matrikelnummer idnummer matricula"
    " numerodeid numerodidentification matrnr netudiant numerodetudiant identificador",
    Role.ID: "id userid canvasid",
    Role.USERNAME: "username login loginid sisloginid netid anmeldename",
    Role.EMAIL: "email emailaddress mail studentemail emailadresse adressedecourriel courriel"
    " direcciondecorreo correo correoelectronico",
    Role.NAME: "name names fullname studentname displayname",
    Role.FIRST_NAME: "firstname first givenname givennames forename vorname prenom nombre",
    Role.LAST_NAME: "lastname last surname familyname nachname nom nomdefamille apellido apellidos",
    Role.SECTION: "section sectionname integrationid rootaccount",
}
_ROLES = {word: role for role, words in _HEADINGS.items() for word in words.split()}
_ASKING = re.compile(r"^(?:please)?(?:whatis|enter|type|write)?(?:your|the)?")
_FORM_COLUMNS = {"starttime", "completiontime"}
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0+")
_GROUPED = re.compile(r"([1-9]\d{0,2}([,.'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.IGNORECASE)


def folded(text: str) -> str:
    """Letters and digits only, without case or accents.

    >>> folded("E-Mail (Prénom)")
    'emailprenom'
    """
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def plain_heading(heading: str) -> str:
    """A heading without what a form adds: "What is your student ID? (8 digits)"."""
    return _ASKING.sub("", folded(re.split(r"(?<=\S)\s*[(\[]", heading[:200], maxsplit=1)[0]))


def columns_by_role(header: Sequence[str], headings: Mapping[str, str]) -> dict[str, int]:
    """Find each role's column. `headings` lists the words for each role, the preferred first."""
    words = [plain_heading(heading) for heading in header]
    return {
        role: words.index(found)
        for role, wanted in headings.items()
        if (found := next((word for word in wanted.split() if word in words), None))
    }


def role_of(heading: str) -> Role | None:
    return _ROLES.get(plain_heading(heading))


def plain_id(text: str) -> str:
    """Strip the `#` of Brightspace from an id, and what a spreadsheet adds to a number.

    Points and spaces between thousands stay, since some institutions write their ids so.

    >>> [plain_id(text) for text in ("#12", "12.0", "12,000", "12.000")]
    ['12', '12', '12000', '12.000']
    """
    text = text.lstrip("#'").strip()
    if grouped := _GROUPED.fullmatch(text):
        return grouped[1].replace(",", "")
    whole = _WHOLE_NUMBER.fullmatch(text)
    return whole[1] if whole else text


def ungrouped(id_: str) -> str:
    """Remove any separators of thousands from an id.

    >>> ungrouped("1.204.000"), ungrouped("1.20")
    ('1204000', '1.20')
    """
    grouped = _GROUPED.fullmatch(id_)
    return grouped[1].replace(grouped[2], "") if grouped else id_


def is_rounded(text: str) -> bool:
    """Whether a spreadsheet has rewritten a long id as 1.23E+11."""
    return _ROUNDED.fullmatch(text) is not None


@dataclass(frozen=True)
class Identity:
    """Where a header keeps its students' ids and names."""

    roles: Mapping[int, Role]  # by column
    id_columns: tuple[int, ...]  # the preferred first
    name_columns: tuple[int, ...]  # to be joined in this order
    is_canvas: bool

    @classmethod
    def of(cls, header: Sequence[str]) -> "Identity":
        words = [folded(heading) for heading in header]
        roles = {i: role for i, heading in enumerate(header) if (role := role_of(heading))}
        if set(words) >= _FORM_COLUMNS:  # Microsoft Forms numbers its responses under "ID"
            roles = {i: role for i, role in roles.items() if (i, words[i]) != (0, "id")}
        kinds = set(roles.values())
        has_name = bool(kinds & {Role.NAME, Role.FIRST_NAME, Role.LAST_NAME})
        if kinds & {Role.NUMBER, Role.ID} and not has_name:  # as in Canvas: "Student,ID"
            roles = {i: Role.NAME if r is Role.STUDENT else r for i, r in roles.items()}

        def having(*wanted: Role) -> tuple[int, ...]:
            return tuple(i for role in wanted for i in roles if roles[i] is role)

        parts = having(Role.FIRST_NAME)[:1] + having(Role.LAST_NAME)[:1]
        whole = having(Role.NAME)[-1:]
        names = parts if len(parts) == 2 else having(Role.FIRST_NAME)[:1] + whole or parts
        return cls(roles, having(*ID_ROLES), names, {"id", "section"} <= set(words))

    def __bool__(self) -> bool:
        return bool(self.id_columns or self.name_columns)

    def ids(self, cells: Sequence[str]) -> list[str]:
        """A row's ids, the preferred first."""
        found = [plain_id(cells[column]) for column in self.id_columns]
        return [text for text in found if text and text != "anonymous"]

    def name(self, cells: Sequence[str]) -> str:
        return " ".join(word for column in self.name_columns for word in cells[column].split())
