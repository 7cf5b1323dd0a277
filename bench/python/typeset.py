"""Times one peer on the sources in a folder, and prints when its work began and ended.

    typeset.py typst|weasyprint FOLDER OUT WARM_UP SOURCE...

The interpreter's start, the imports, finding the fonts and one run on WARM_UP, a short text in the same style, are not
timed. The process then prints a line and waits for one, so that several can start together. It sets each source once.
"""

import json
import sys
import time
from pathlib import Path


def typst_engine(folder):
    import typst

    fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[str(folder)])
    compiler = typst.Compiler(root=str(folder), font_paths=fonts, ignore_system_fonts=True)
    return lambda source: compiler.compile(input=source, format="pdf", pdf_standards=["ua-1"])


def weasyprint_engine(folder):
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    fonts, pictures = FontConfiguration(), {}
    style = weasyprint.CSS(filename=folder / "style.css", font_config=fonts)
    return lambda source: weasyprint.HTML(string=source.decode(), base_url=f"{folder}/").write_pdf(
        stylesheets=[style], font_config=fonts, cache=pictures, pdf_variant="pdf/ua-1"
    )


def main(peer, folder, out, warm_up, *names):
    folder = Path(folder)
    typeset = {"typst": typst_engine, "weasyprint": weasyprint_engine}[peer](folder)
    sources = [(folder / name).read_bytes() for name in names]
    typeset((folder / warm_up).read_bytes())
    print("ready", flush=True)
    sys.stdin.readline()

    cpu, start = time.process_time(), time.monotonic()
    files = [typeset(source) for source in sources]
    end, cpu = time.monotonic(), time.process_time() - cpu

    for name, file in zip(names, files):
        (Path(out) / name).with_suffix(".pdf").write_bytes(file)
    print(json.dumps({"start": start, "end": end, "cpu": cpu}))


main(*sys.argv[1:])
