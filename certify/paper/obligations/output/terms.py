"""The words and symbols of the ledger, for a reader who has not seen the paper."""

PAPER = "Bermond, Braud and Coudert, “Traffic Grooming on the Path” (2007)"
PAPER_LINK = "https://doi.org/10.1016/j.tcs.2007.04.028"

PROBLEM = (
    "N nodes stand in a row, the path P_N, and each pair of them has one request: all-to-all "
    "traffic. A grooming puts each request on a wavelength, which can carry C requests over each "
    "link; C is the ratio. A wavelength needs an add-drop multiplexer (ADM) at each node where one "
    "of its requests ends. The fewest ADMs of any grooming is A(P_N, C). Below, eps(N), or just "
    "eps, is 1 for odd N and 0 for even N; ⌈x⌉ and ⌊x⌋ round x up and down; a condition in "
    "square brackets counts 1 if it is true and 0 if not; and O(N) is at most a constant times N."
)
COQ = (
    "Coq is a proof assistant, which checks every step. The ledger only names the Coq theorems: "
    "“make formal” checks them, and “certify prove” does not."
)

# The errata come before the notation, so they repeat the terms that they use.
ERRATA_TERMS = {
    "Edge, degree, load": "A request is an edge between its two nodes. A node's degree counts the "
    "edges that end there, and a link's load those that pass over it.",
    "gamma(C, p, 2h)": "The most requests that one wavelength can carry on p nodes at ratio C, "
    "when 2h or more of the nodes have odd degree. With no such condition, gamma(C, p).",
    "3-GDD": "A group divisible design with blocks of 3: points in groups, and triangles that "
    "cover each pair of points from different groups exactly once. Type 3^2 1^1 means two groups "
    "of 3 points and one group of 1.",
    "The step": "The induction of the paper. It cuts the path into three runs of nodes, named A, "
    "B and C, of u, v and u nodes (twice as many for even N), and grooms it by a 3-GDD.",
}
TERMS = {
    **ERRATA_TERMS,
    "A, W, a_p": "A grooming's ADMs, its wavelengths, and its wavelengths with p ADMs.",
    "E, E_w, H": "All the requests, those of wavelength w, and half the number of odd degrees "
    "over all wavelengths.",
    "Z_m": "The integers modulo m.",
    "eps_u, alpha_u": "With a subscript, the fraction that rounding up adds to a bound.",
    "Row": "One claim of the paper, or of ours, with its obligations and the rows it rests on.",
    "Obligation": "A formula that a machine decides: sympy as an identity, the solver z3 over all "
    "integers, or by evaluation in finitely many cases. There a word such as “adms” is the value "
    "found in each case.",
    "False twin": "An obligation with a small change that makes it false. It must be refuted, "
    "which shows that the check can fail.",
    "Prose": "A step from a row's obligations to its statement that no machine checks, such as an "
    "induction. Nor does any check that the formulas say what the statement says. A row that Coq "
    "proves needs neither its prose nor any other row.",
}

# What each function of language/notation.py stands for.
MEANINGS = {
    "eps": "The parity of n.",
    "peak_load": "The load of the middle link, with all requests on n nodes.",
    "ratio1_adms": "The ADMs of Corollary 3.2.",
    "printed_gamma": "gamma(2, p, 2h) as Lemma 4.1 prints it.",
    "true_gamma": "gamma(2, p, 2h) as repaired.",
    "step": "A sweep along one wavelength passes a node, where some requests end and some start.",
    "state": "The sweep's states: a link's load, and whether two requests share their left end.",
    "invariant": "What the sweep keeps true after p nodes, with m requests started.",
    "fewest": "The fewest wavelengths at ratio 2.",
    "odd_quadratic": "The bound of Theorem 4.2 for odd n, before rounding.",
    "odd_epsilon": "What rounding adds for odd n.",
    "even_quadratic": "The main term of the bound for even n.",
    "even_epsilon": "What rounding adds for even n.",
    "alpha": "What rounding adds in Equation 18.",
    "bound": "The lower bound of Theorem 4.2 on the ADMs at ratio 2.",
    "listed": "Whether Theorem 5.2 lists the pair.",
    "middle": "The size b of the middle run B, when we split n nodes into runs of m, b and m.",
    "abc": "The triangles with a node in each run.",
    "acc": "The triangles with one node in the first run and two in the last.",
    "ccc": "The triangles inside the last run.",
    "group_edges": "The edges inside the groups of the last run.",
    "tail": "One point of our pair in Z_m with difference d.",
    "head": "Its other point.",
    "wrap": "x modulo m, for x at most one turn away.",
    "place": "Where point x of Z_m stands in the last run, so that each group is two neighbours.",
}

DIAGRAMS = (
    "These are the ledger's proofs: each box rests on the boxes that its lines lead down to. "
    "Definitions are left out, and a row that is false as printed is used as repaired. Where Coq "
    "proves a row, it does so by its own route and needs nothing under it."
)
REPLAYS = (
    "The files hold the questions put to z3. A second solver, cvc5, can answer them again: "
    "“confirmed” means that it gave z3's answer to each, and “not asked” that it is too slow."
)
