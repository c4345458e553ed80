"""Runs in Pyodide, on a built site's own archives, and reports each module it fails to find."""

import binascii
import json
import sys


class Witness:
    """The last finder: a name that gets here is missing, even if the importer hides the error."""

    def __init__(self):
        self.missing = set()

    def find_spec(self, name, path=None, target=None):
        self.missing.add(name)


class Buffer(bytes):
    def to_bytes(self):
        return bytes(self)


def unpack(name, encoded):
    with open(f"/{name}.zip", "wb") as file:  # noqa: PTH123 - pathlib is not shipped
        file.write(binascii.a2b_base64(encoded))
    return file.name


def main(request):
    request = json.loads(request)
    sys.path.append(unpack("engine", request["engine"]))
    from estimator.web.startup import start

    compiled = []
    sys.addaudithook(lambda event, about: event == "compile" and compiled.append(repr(about[0])))
    bridge, witness = start(request["book"], json.dumps(request["awaited"])), Witness()
    from estimator.web.bridge import PackNeeded

    sys.meta_path.append(witness)
    report = {"faults": [], "replies": []}
    for step in request["steps"]:
        try:
            report["replies"] += take(step, bridge)
        except PackNeeded:
            continue
        except Exception as error:
            report["faults"].append(f"{str(step)[:100]}: {error!r}")
    classes = sum("def __create_fn__" in source[:20] for source in compiled)
    return json.dumps({**report, "missing": sorted(witness.missing), "classes compiled": classes})


def take(step, bridge):
    if "run" in step:
        exec(step["run"], {})
    elif "pack" in step:
        paths = [unpack(f"{step['pack']}-{n}", each) for n, each in enumerate(step["archives"])]
        bridge.add_pack(step["pack"], json.dumps(paths))
    else:
        if "file" in step:
            bridge.take_file("file", Buffer(binascii.a2b_base64(step["file"])), lambda *_: None)
        yield json.loads(bridge.answer(json.dumps(step["ask"]), "file" in step))
