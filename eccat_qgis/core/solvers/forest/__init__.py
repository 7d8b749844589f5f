"""The built-in solver for forests: many subproblems at once, in numpy."""
