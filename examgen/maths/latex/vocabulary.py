"""Every LaTeX command that a formula may use. What is not here never reaches a typesetter."""

from string import ascii_letters
from typing import Literal

from examgen.maths.latex.tree import Face, Operator, Role, Space, Symbol

# Pairs of a command and its character. A typed character means the first command that has it.
_NAMED: dict[Role, str] = {
    "letter": """
        alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ
        iota ι kappa κ varkappa ϰ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ
        varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω partial ∂ imath ı jmath ȷ
    """,
    "plain": """
        Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
        infty ∞ nabla ∇ hbar ℏ ell ℓ Re ℜ Im ℑ aleph ℵ wp ℘ forall ∀ exists ∃ nexists ∄
        varnothing ∅ emptyset ∅ neg ¬ lnot ¬ angle ∠ measuredangle ∡ triangle △ square □ Box □
        blacksquare ■ top ⊤ bot ⊥ prime ′ ldots … dots … dotsc … cdots ⋯ dotsb ⋯ vdots ⋮ ddots ⋱
        checkmark ✓ mho ℧ degree ° micro µ permil ‰ pounds £ euro € backslash \\ vert | Vert ‖
        clubsuit ♣ diamondsuit ♢ heartsuit ♡ spadesuit ♠
    """,
    "binary": """
        pm ± mp ∓ times × div ÷ cdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ cap ∩ cup ∪ wedge ∧ land ∧
        vee ∨ lor ∨ setminus ∖ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ oslash ⊘ dagger † ddagger ‡
        diamond ⋄
    """,
    "relation": """
        le ≤ leq ≤ ge ≥ geq ≥ leqslant ⩽ geqslant ⩾ ne ≠ neq ≠ ll ≪ gg ≫ approx ≈ sim ∼ simeq ≃
        cong ≅ equiv ≡ propto ∝ doteq ≐ triangleq ≜ lesssim ≲ gtrsim ≳ asymp ≍ prec ≺ succ ≻
        preceq ⪯ succeq ⪰ nless ≮ ngtr ≯ nleq ≰ ngeq ≱ in ∈ notin ∉ ni ∋ subset ⊂ supset ⊃
        subseteq ⊆ supseteq ⊇ subsetneq ⊊ nsubseteq ⊈ perp ⟂ parallel ∥ nparallel ∦ mid ∣ nmid ∤
        vdash ⊢ models ⊨ therefore ∴ because ∵ to → rightarrow → leftarrow ← gets ←
        leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ longrightarrow ⟶
        longleftarrow ⟵ longleftrightarrow ⟷ Longrightarrow ⟹ implies ⟹ Longleftarrow ⟸
        impliedby ⟸ Longleftrightarrow ⟺ iff ⟺ mapsto ↦ uparrow ↑ downarrow ↓ updownarrow ↕
        Uparrow ⇑ Downarrow ⇓ nearrow ↗ searrow ↘ nwarrow ↖ swarrow ↙ rightleftharpoons ⇌
        circlearrowleft ↺ circlearrowright ↻ curvearrowleft ↶ curvearrowright ↷
    """,
    "open": "langle ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖ lbrace { lbrack [",
    "close": "rangle ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖ rbrace } rbrack ]",
    "mark": "colon :",
    "large": """
        sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ iiint ∭ oint ∮ bigcup ⋃ bigcap ⋂ bigoplus ⨁
        bigotimes ⨂ bigvee ⋁ bigwedge ⋀
    """,
}
_TYPED: dict[Role, str] = {
    "letter": ascii_letters,
    "plain": "./|!?@",
    "binary": "+",
    "relation": "=<>:",
    "open": "([",
    "close": ")]",
    "mark": ",;",
}
ALIASES = {
    "−": "-", "–": "-", "·": r"\cdot", "•": r"\bullet", "\u2206": r"\Delta", "\u2126": r"\Omega",
    "’": "'", "′": "'", r"\lt": "<", r"\gt": ">", r"\textdegree": r"\degree", r"\upmu": r"\micro",
    r"\textmu": r"\micro", r"\ohm": r"\Omega", "ο": "o", r"\omicron": "o", r"\cr": "\\\\",
    "\u00a0": "~", "\u2009": r"\,", "\u202f": r"\,", r"\thinspace": r"\,", "\\\n": "\\ ",
}  # fmt: skip
ALIASES.update(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True))


def _symbols() -> dict[str, Symbol]:
    found = {c: Symbol(c, c, role) for role, typed in _TYPED.items() for c in typed}
    found["-"] = Symbol("-", "−", "binary")
    found["*"] = Symbol("*", "∗", "binary")
    found["\\{"] = Symbol("\\{", "{", "open")
    found["\\}"] = Symbol("\\}", "}", "close")
    found["\\|"] = Symbol("\\|", "‖", "plain")
    found.update({"\\" + c: Symbol("\\" + c, c, "plain") for c in "%$&#_"})
    for role, pairs in _NAMED.items():
        words = pairs.split()
        for name, character in zip(words[::2], words[1::2], strict=True):
            symbol = found["\\" + name] = Symbol("\\" + name, character, role)
            if not character.isascii():
                found.setdefault(character, symbol)
    return found


SYMBOLS = _symbols()
BRACKETS = frozenset("()[]{}|‖⟨⟩⌊⌋⌈⌉/")
NEGATED = {"=": r"\ne", "<": r"\nless", ">": r"\ngtr", "∈": r"\notin", "≤": r"\nleq", "≥": r"\ngeq"}

_FUNCTIONS = """
    sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log lg arg deg dim
    hom ker
"""
_LIMITED_FUNCTIONS = "lim limsup liminf max min sup inf det gcd Pr"
OPERATORS = {"\\" + name: Operator(name) for name in _FUNCTIONS.split()} | {
    "\\" + name: Operator(name, limits=True) for name in _LIMITED_FUNCTIONS.split()
}

_SPACE_EM = {
    r"\,": 0.167, r"\:": 0.222, r"\>": 0.222, r"\;": 0.278, r"\!": -0.167, "\\ ": 0.333,
    "~": 0.333, r"\enspace": 0.5, r"\quad": 1.0, r"\qquad": 2.0,
}  # fmt: skip
SPACES = {latex: Space(latex, em) for latex, em in _SPACE_EM.items()}

FACES: dict[str, Face] = {
    r"\mathrm": "rm", r"\mathit": "it", r"\mathbf": "bf", r"\boldsymbol": "bi", r"\bm": "bi",
    r"\mathsf": "sf", r"\mathtt": "tt", r"\mathcal": "cal", r"\mathscr": "cal", r"\mathbb": "bb",
    r"\mathfrak": "frak",
}  # fmt: skip
FACE_SWITCHES: dict[str, Face] = {r"\rm": "rm", r"\it": "it", r"\bf": "bf", r"\cal": "cal"}
TEXT_FACES: dict[str, Face] = {
    r"\text": "rm", r"\textrm": "rm", r"\textnormal": "rm", r"\textup": "rm", r"\mbox": "rm",
    r"\textit": "it", r"\emph": "it", r"\textbf": "bf", r"\texttt": "tt", r"\textsf": "rm",
}  # fmt: skip
SIZES: dict[str, Literal["display", "text", "script", "scriptscript"]] = {
    r"\displaystyle": "display",
    r"\textstyle": "text",
    r"\scriptstyle": "script",
    r"\scriptscriptstyle": "scriptscript",
}
BIG = {
    f"\\{name}{side}": size
    for size, name in enumerate(("big", "Big", "bigg", "Bigg"), start=1)
    for side in ("", "l", "r", "m")
}

# A command's accent as a combining character (for Typst) and a spacing one (for MathML).
ACCENTS = {
    "hat": "\u0302^", "widehat": "\u0302^", "tilde": "\u0303~", "widetilde": "\u0303~",
    "bar": "\u0304¯", "dot": "\u0307˙", "ddot": "\u0308¨", "dddot": "\u20db⋯",
    "vec": "\u20d7→", "overrightarrow": "\u20d7→", "overleftarrow": "\u20d6←",
    "check": "\u030cˇ", "breve": "\u0306˘", "acute": "\u0301´", "grave": "\u0300`",
    "mathring": "\u030a˚",
}  # fmt: skip
DECORATIONS = frozenset(
    {*ACCENTS, "overline", "underline", "overbrace", "underbrace", "boxed", "cancel", "phantom"}
)

MATRIX_BRACKETS = {
    "matrix": ("", ""), "smallmatrix": ("", ""), "array": ("", ""), "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"), "Bmatrix": ("\\{", "\\}"), "vmatrix": ("|", "|"),
    "Vmatrix": ("\\|", "\\|"),
}  # fmt: skip
GRIDS: dict[str, Literal["matrix", "cases", "aligned", "gathered"]] = {
    **dict.fromkeys(MATRIX_BRACKETS, "matrix"),
    **dict.fromkeys(("cases", "dcases"), "cases"),
    **dict.fromkeys(("aligned", "align", "align*", "split"), "aligned"),
    **dict.fromkeys(("gathered", "gather", "gather*"), "gathered"),
}

IGNORED = frozenset({r"\nonumber", r"\notag", r"\allowbreak", r"\nobreak", r"\mathstrut"})
