"""A small site list, and the ways in which people save one."""
import csv
import datetime
import io
import json
import zipfile

import openpyxl

from harness import run

HEADINGS = ["Site ID", "Name", "Latitude", "Lng", "Service (min)", "Max gap (days)", "Last visit", "Zone"]
ROWS = [["007", "Café yard", 54.72, -6.21, 15, 7, datetime.date(2026, 12, 30), "North"],
        ["B", 'The "old" mill, lower', 54.6, -5.93, 7.5, 14, datetime.date(2027, 1, 2), "007"]]
EXPECTED = [{"id": "007", "name": "Café yard", "position": {"lat": 54.72, "lon": -6.21}, "service_s": 900,
             "max_gap_days": 7, "last_visit": "2026-12-30", "meta": {"Zone": "North"}},
            {"id": "B", "name": 'The "old" mill, lower', "position": {"lat": 54.6, "lon": -5.93}, "service_s": 450,
             "max_gap_days": 14, "last_visit": "2027-01-02", "meta": {"Zone": "007"}}]


def as_text(rows=(HEADINGS, *ROWS), delimiter=",", decimal=".", dates="%Y-%m-%d", pad="", **dialect):
    def written(value):
        if isinstance(value, datetime.date):
            return str((value - datetime.date(1899, 12, 30)).days) if dates == "number" else value.strftime(dates)
        return str(value).replace(".", decimal) if isinstance(value, float) else str(value)
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, **dialect).writerows([pad + written(v) + pad for v in row] for row in rows)
    return out.getvalue()


def as_workbook(rows=(HEADINGS, *ROWS), change=lambda book: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book)
    book.save(out := io.BytesIO())
    return out.getvalue()


def imported(data, *flags):
    result = run("import", "-", *flags, stdin=data)
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


def refusal(data, *flags):
    result = run("import", "-", *flags, stdin=data)
    assert result.returncode == 2 and not result.stdout
    return result.stderr


def rezipped(data, change):
    source, out = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name)) if name.endswith("sheet1.xml") else source.read(name))
    return out.getvalue()


# As Excel writes one: shared strings, here with formatted runs and a phonetic guide, and a formula's stored result.
EXCEL_PARTS = {
    "xl/_rels/workbook.xml.rels": '<R><Relationship Id="r" Type="x/worksheet" Target="/xl/worksheets/sheet1.xml"/>'
                                  '<Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/>'
                                  '<Relationship Id="t" Type="x/styles" Target="styles.xml"/></R>',
    "xl/workbook.xml": '<w><workbookPr/><sheet name="Old" state="hidden" r:id="q"/><sheet name="A" r:id="r"/></w>',
    "xl/styles.xml": '<s><numFmt numFmtId="164" formatCode="[Red]0 &quot;days&quot;"/><cellXfs><xf numFmtId="0"/>'
                     '<xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="20"/></cellXfs></s>',
    "xl/sharedStrings.xml": "<sst><si><t>name</t></si><si><r><t>Hill_x0020_</t></r><r><t>Top</t></r>"
                            "<rPh><t>hiru</t></rPh></si></sst>",
    "xl/worksheets/sheet1.xml": '<x:w><x:row><x:c t="s"><x:v>0</x:v></x:c></x:row>'
                                '<row r="3"><c t="s"><v>1</v></c></row><row><c s="1"><v>46390</v></c></row>'
                                '<row><c s="2"><f>3+4</f><v>7</v></c></row><row><c s="3"><v>0.34375</v></c></row>'
                                '<row><c><v>0.30000000000000004</v></c></row></x:w>'}


def zipped(parts):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return out.getvalue()
