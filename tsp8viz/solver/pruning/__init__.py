"""What ``prune=True`` adds to the paper's search: a first tour and the Held–Karp bound.

Read `prune` first: it makes the steps. `bound` and `heuristic` steer the two inner loops,
`one_tree` and `lin_kernighan`, which `compiled` runs on the integer arrays of `table`.
`rotations` helps the heuristic to a tour where edges are scarce.
"""
