"""Lets ``python -m tsp8viz`` stand in for the ``tsp8viz`` command."""

import sys

from tsp8viz.cli import main

if __name__ == "__main__":
    sys.exit(main())
