"""Fits the growth in m of Coq's time, from its records: formal_growth.py DATA FRESH"""

import json
import math
import statistics
import sys
from pathlib import Path

from growth import print_fit

for directory, targets in (("plane", [120, 200]), ("certificates", [27])):
    records = [json.loads(p.read_text()) for p in Path(sys.argv[1], directory).glob("m*/coq.json")]
    print_fit(f"Coq, {directory}", {record["m"]: record["seconds"] for record in records}, targets)

# The mixed search grows by a factor with each M. Few are published, so fresh records join them.
paths = [path for root in sys.argv[1:] for path in Path(root, "mixed").glob("m*/coq.json")]
seconds = {r["m"]: r["seconds"] for r in (json.loads(path.read_text()) for path in paths)}
rate = statistics.linear_regression(list(seconds), [math.log(s) for s in seconds.values()])[0]
last = max(seconds)
hours = [f"M = {m}: {seconds[last] * math.exp(rate * (m - last)) / 3600:.2g} h" for m in (14, 16)]
print(f"Coq, mixed, M = {min(seconds)} to {last}: {math.exp(rate):.1f} times for each M.", *hours)
