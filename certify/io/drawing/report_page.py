"""A certificate written up as one web page, for someone who does not have certify."""

import hashlib
import json

from markupsafe import Markup

from certify.checker import Report
from certify.io.certificate import instance_from
from certify.io.comparisons import limit_cost
from certify.io.drawing.bound_words import describe_bound
from certify.io.drawing.legend import legend
from certify.io.drawing.page import fill, page
from certify.io.drawing.sheet import Sheet
from certify.io.drawing.spreadsheets import assignment, equipment, listed
from certify.io.drawing.svg import svg
from certify.io.provenance import provenance_in
from certify.model.topology import description

MAX_ROWS = 2000
MAX_LISTED = 60


def report_page(file_name: str, content: bytes, report: Report, sheet: Sheet) -> str:
    """Every figure is the checker's, and only an accepted grooming gets an equipment list."""
    fields, claimed = json.loads(content), sheet.claimed
    instance, accepted = instance_from(fields["instance"]), not report.errors
    meta = fields.get("meta")
    short = accepted and sum(map(len, claimed.wavelengths)) <= MAX_ROWS
    bounded = report.lower_bound is not None
    body = fill(
        "report.html",
        file_name=file_name,
        sha256=hashlib.sha256(content).hexdigest(),
        report=report,
        instance=instance,
        network=description(instance.topology),
        sources=provenance_in(meta),
        cost=limit_cost(meta, instance, report.adm_count or 0),
        argument=describe_bound(fields["lower_bound"], instance) if bounded else None,
        rule=fields["lower_bound"]["rule"] if bounded else None,
        legend=legend(sheet),
        picture=Markup(svg(sheet, in_page=True)),
        sheet=sheet,
        drawn=set(sheet.drawn),
        equipment=equipment(claimed) if accepted else None,
        assignment=sorted(assignment(claimed)) if short else None,
        carriers=claimed.wavelengths_by_pair(range(len(claimed.wavelengths) if short else 0)),
        listed=listed,
        max_rows=MAX_ROWS,
        max_listed=MAX_LISTED,
    )
    return page(f"{file_name}: {report.verdict} grooming", body)
