"""What the algorithms share: the base class, the parameters, and one run's inputs and outputs."""
