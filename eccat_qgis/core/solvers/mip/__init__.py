"""CBC, Gurobi and HiGHS: the models, their cuts, and the ways to reach each solver."""
