"""Prints what a PDF shows: each glyph in the order of painting, and the counts of its links and tags.

pdfminer reads glyphs and ignores ActualText, so a divided word comes as it is printed, whoever made the file.
"""

import json
import sys

from pdfminer.converter import PDFPageAggregator
from pdfminer.layout import LTChar, LTFigure
from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import resolve1


def glyphs(container, height):
    for item in container:
        if isinstance(item, LTFigure):
            yield from glyphs(item, height)
        elif isinstance(item, LTChar):
            yield {
                "text": item.get_text(),
                "font": item.fontname,
                "size": item.size,
                "left": item.x0,
                "right": item.x1,
                "baseline": height - item.matrix[5],
            }


def count_tags(node, counts):
    node = resolve1(node)
    if isinstance(node, list):
        for child in node:
            count_tags(child, counts)
    elif isinstance(node, dict):
        if "S" in node:
            counts[node["S"].name] = counts.get(node["S"].name, 0) + 1
        count_tags(node.get("K"), counts)
    return counts


with open(sys.argv[1], "rb") as file:
    document = PDFDocument(PDFParser(file))
    resources = PDFResourceManager()
    device = PDFPageAggregator(resources)
    pages, links = [], 0
    for page in PDFPage.create_pages(document):
        PDFPageInterpreter(resources, device).process_page(page)
        pages.append(list(glyphs(device.get_result(), page.mediabox[3])))
        links += len(resolve1(page.annots) or [])
    json.dump({"pages": pages, "links": links, "tags": count_tags(document.catalog.get("StructTreeRoot"), {})}, sys.stdout)
