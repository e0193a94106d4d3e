"""What the stand-ins make of a snippet. It runs in Pyodide, and its pixels go to a Recording."""

import builtins
import json

from observe import observe

from engine.faults import is_gap
from engine.modules import Importer
from engine.recording import Stop, recording


def outcome(snippet: str) -> str:
    recording.begin(0)
    scope = {"__builtins__": vars(builtins) | {"__import__": Importer(set())}}
    try:
        result = observe(snippet, scope, lambda: recording.request() or [], is_gap)
    except Stop:
        result = "cannot tell"
    return json.dumps(result)
