"""Runs a command, and prints its time and peak memory.

Linux counts a parent's memory towards the peak of a child that it starts, so this small process stands in between.
"""

import json
import os
import sys
import time

quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
start = time.monotonic()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet), 0)
end = time.monotonic()
peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps({"start": start, "end": end, "cpu": usage.ru_utime + usage.ru_stime, "peak": peak}))
sys.exit(os.waitstatus_to_exitcode(status))
