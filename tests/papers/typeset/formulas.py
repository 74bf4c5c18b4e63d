"""Formulas that between them use the whole whitelist."""
# ruff: noqa: E501

from examgen.maths.latex import vocabulary as known

CONSTRUCTS = [
    r"\frac{\partial u}{\partial t} + \mathbf{u}\cdot\nabla\mathbf{u} = -\frac1\rho\nabla p",
    r"\frac{1}{\sqrt f} = -2\log_{10}\left(\frac{\varepsilon/D}{3.7} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)",
    r"\hbar\oint_C \vec F\cdot d\vec r = \iint_S \boldsymbol{\omega}\,dA",
    r"\boxed{Q = \frac{\pi D^2}{4} V = 0.25\,\mathrm{m^3/s}}",
    r"25^\circ\mathrm{C},\ 30^{\circ},\ 20\,{}^\circ\text{F},\ 5°",
    r"\$12{,}500 + 15\% \text{ of \$3 \& tax_1 (50%)}",
    r"\sum_{i=1}^{n} K_i \frac{V^2}{2g},\quad \int\limits_0^R 2\pi r\,u\,dr",
    r"\lim_{x\to0} \frac{\sin x}{x} = \max_i a_i \operatorname{sgn} x \operatorname*{arg max}_y",
    r"f = \begin{cases} 64/\mathrm{Re} & \text{if } \mathrm{Re} < 2300 \\ 0.02 & \text{otherwise} \end{cases}",
    r"\begin{aligned} a + x &= \frac{b}{c} \\[2pt] &= [c] \\ [d] &= e \\ \end{aligned}",
    r"\begin{pmatrix} 1 & -2 \\ 3 & x \end{pmatrix} \begin{bmatrix} a \\ b \end{bmatrix} \begin{vmatrix} a & b \end{vmatrix}",
    r"\begin{array}{l|cr} a & bbb & c \\ ddd & e & fff \end{array} \begin{gathered} a \\ bcd \end{gathered}",
    r"\sqrt[3]{x} \binom{n}{k} \dfrac12 \tfrac{1}{2} {a \over b} x^23",
    r"f'(x) + y''_1 + \dot m + \ddot x + \bar V + \hat{n} + \overline{AB} + \widetilde{xy}",
    r"\left. \frac{du}{dy} \right|_{y=0} \left\{ x \middle| \frac{x}{2} > 0 \right\} \left< a \right>",
    r"\bigl( a \Big] \bigg\{ |x| \|v\| \lvert y \rvert \left| -z \right| n!",
    r"\underbrace{a + b}_{\text{loss}} \overbrace{c + d}^{n} \cancel{p_1} \phantom{x} \underline{u}",
    r"a \overset{!}{=} b \underset{x}{\to} c \xrightarrow[u]{k} d \not= e \not\equiv f \pmod 3",
    r"ρ = 998\,\mathrm{kg/m³}, Δp ≤ 5 × 10⁻³, A₁, µ, 3\,\mathrm{\mu m}, 2\,\mathrm{k\Omega}",
    r"\mathcal{L} \mathbb{R} \mathfrak{g} \mathsf{T} \mathtt{x} \mathit{SG} {\rm d}x \mathcal{a}",
    r"\sum_{\substack{i<j \\ j<n}} {}^{14}_{6}\mathrm{C} \hspace{1cm} x_\text{max} a\!b \; c:d",
    r"V_{\mathrm{in},1}^2 (a,b;c) [0,1) \mathrm{N\cdot m} \mathrm{lbf/ft^2} \textbf{bold} \textit{it}",
    r"\left(0.24\,\mathrm{m}\right)^{2} (3\,\mathrm{m/s})^2 \cos\left(40^\circ\right) \ln(2) e^{-x/2}",
]  # fmt: skip


def _in_dozens(commands):
    commands = list(commands)
    return [" ".join(commands[start : start + 12]) for start in range(0, len(commands), 12)]


VOCABULARY = [
    *_in_dozens(f"{name} x" for name in (*known.SYMBOLS, *known.OPERATORS, *known.SPACES)),
    *_in_dozens(f"{name} x" for name, meaning in known.ALIASES.items() if meaning != "\\\\"),
    *_in_dozens(f"{name}{{Ab1}}" for name in (*known.FACES, *known.TEXT_FACES)),
    *_in_dozens(f"\\{name}{{x}}" for name in sorted(known.DECORATIONS)),
    *_in_dozens(
        f"{{{name} x}}" for name in (*known.SIZES, *known.FACE_SWITCHES, *sorted(known.IGNORED))
    ),
    *_in_dozens(f"{name}(" for name in known.BIG),
    *_in_dozens(
        rf"\left{name} x \middle{name} \right{name} \big{name}"
        for name, symbol in known.SYMBOLS.items()
        if symbol.character in known.BRACKETS
    ),
    *(rf"\begin{{{name}}}{{c}} a \\ b \end{{{name}}}" for name in known.GRIDS),
]

_WRAPPERS = [
    *(f"\\{name}{{@}}" for name in sorted(known.DECORATIONS)),
    *(f"{name}{{@}}" for name in known.FACES),
    *("{@}", "{@}^{@}", "@_{@}", "@^{@}", "@'", "@@", "@ @ @", r"\frac{@}{@}", r"\sqrt[@]{@}") * 4,
    r"\left(@\right.", r"\left|@\middle|@\right\}", r"\overset{@}{@}", r"\xrightarrow[@]{@}",
    r"\begin{cases}@&@\\@\end{cases}", r"\begin{aligned}@&@\\@\end{aligned}", r"@\limits_{@}",
    r"\begin{pmatrix}@&@\\@\end{pmatrix}", r"\substack{@\\@}", r"{\textstyle @}", r"{@\over @}",
]  # fmt: skip
_ATOMS = [
    *known.SYMBOLS, *known.OPERATORS, *known.SPACES,
    *("", "x", "12.5", r"\text{a, #b;}", r"\text{}", r"^\circ", r"\big[", r"\operatorname{a-1}") * 30,
]  # fmt: skip


def random_formula(random, depth=3):
    """Well formed more often than not."""
    if depth == 0:
        return random.choice(_ATOMS) + " "
    first, *rest = random.choice(_WRAPPERS).split("@")
    return first + "".join(
        random_formula(random, random.randrange(depth)) + after for after in rest
    )
