"""What each mark in a picture means, for the marks that it has."""

from certify.io.drawing.sheet import Sheet


def legend(sheet: Sheet) -> list[tuple[str, str]]:
    claimed, levels = sheet.claimed, sheet.levels
    drawn, ring = bool(levels), claimed.wraps_round
    spans = [span for level in levels for span in level.spans]
    carried = "a request" if claimed.split else "a whole circuit"
    over = ", over the wavelengths drawn" if drawn else ""
    highest = "; the highest in each run of nodes" if sheet.in_runs else ""
    ways = "; a row for each direction" if claimed.has_arrows else ""
    marks = [
        (not sheet.in_runs, "column", "a node, in its order along the fibre, numbered from 0"),
        (sheet.in_runs, "column", "a run of neighbouring nodes, by their numbers from 0"),
        (drawn, "level λ0, λ1, …", "a wavelength; colour only tells neighbouring levels apart"),
        (drawn, "dot", "an ADM: the wavelength adds or drops traffic at that node"),
        (drawn, "line or arch", f"{carried}, between the dots at its two ends"),
        (
            sheet.has_units,
            "thick line",
            "several units: \N{MULTIPLICATION SIGN}3 on it means three",
        ),
        (drawn and claimed.has_arrows, "arrowhead", "the direction of the traffic"),
        (drawn and not ring, "thin grey line", "the fibre"),
        (drawn and not ring, "small number", "the wavelength's load, in units, between two ADMs"),
        (drawn and ring, "grey loop", "the fibre, which returns from the last node to the first"),
        (drawn and ring, "number on the loop", "the wavelength's load, the same on every link"),
        (True, "upper bars", f"the ADMs at each node{over}{highest}"),
        (True, "lower bars", f"the load of each link, in units{over}{highest}{ways}"),
        (any(level.faulty for level in levels), "tinted level", "a wavelength with a fault"),
        (any(level.faulty_links for level in levels), "solid band", "a load too high, or false"),
        (
            any(level.faulty or level.faulty_nodes for level in levels),
            "cross",
            "beside a level, a fault on it; on a node, a false or missing ADM",
        ),
        (any(span.faulty for span in spans), "dashed line", "a request that is wrongly carried"),
        (len(sheet.drawn) < len(levels), "level “missing”", "requests that are on no wavelength"),
        (any(column.stray for column in sheet.columns), "9?", "a node that does not exist"),
    ]
    return [(mark, meaning) for shown, mark, meaning in marks if shown]
