# For conda: conda env create -f environment.yml. The packages are listed once, in pyproject.toml.
name: tsp8viz
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .[dev]
