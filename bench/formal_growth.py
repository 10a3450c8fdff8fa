"""Fits the growth in m of Coq's time, from the published records: formal_growth.py DATA"""

import json
import sys
from pathlib import Path

from growth import print_fit

for directory, targets in (("plane", [120, 200]), ("certificates", [27])):
    records = [json.loads(p.read_text()) for p in Path(sys.argv[1], directory).glob("m*/coq.json")]
    print_fit(f"Coq, {directory}", {record["m"]: record["seconds"] for record in records}, targets)
