"""CBC, Gurobi and HiGHS: the models, their cuts, and the one PuLP adapter."""
