"""Spreads `logicnlp parse` over a Dask cluster, and prints what one process would.

    python3 parse_with_dask.py tcp://SCHEDULER:8786 CORPUS logicnlp parse GRAMMAR --format jsonl --max 1 --jobs 1

Every worker needs the tool and the grammar at the paths that the command gives. Dask runs the work of a lost worker again.
"""
import collections
import itertools
import subprocess
import sys

from distributed import Client


def parse_part(command, first_line, text):
    done = subprocess.run([*command, "--first-line", str(first_line)], input=text, capture_output=True, check=False)
    return done.stdout, done.stderr, done.returncode


def parse(client, command, lines, part_size=1000, most_waiting=200):
    """Yields the output, the messages and the exit status of each part, in order. The lines are bytes, in UTF-8."""
    lines, waiting = iter(lines), collections.deque()
    for first_line in itertools.count(1, part_size):
        part = b"".join(itertools.islice(lines, part_size))
        if not part:
            break
        waiting.append(client.submit(parse_part, command, first_line, part, pure=False))
        if len(waiting) == most_waiting:
            yield waiting.popleft().result()
    while waiting:
        yield waiting.popleft().result()


def main(scheduler, corpus, *command):
    worst = 0
    with Client(scheduler) as client, open(corpus, "rb") as lines:
        for output, messages, status in parse(client, command, lines):
            sys.stdout.buffer.write(output)
            sys.stderr.buffer.write(messages)
            # A process that a signal ended has a negative status, and has lost some lines.
            worst = max(worst, status if status >= 0 else 2)
    return worst


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else __doc__)
